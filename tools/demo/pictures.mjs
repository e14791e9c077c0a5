// The demo's pictures: maps with a dot for each town.
import { byName, cities, countryName, groupBy, hueOf, regionNames } from './data.mjs';

/** Fewer towns than this make no shape. */
const LEAST_TOWNS = 90;
/** In pixels. */
const WIDTH = 400;
const MARGIN = 32;

/** The least and the most of the values, leaving out far-off islands, which would shrink the mainland to a speck. */
function spanOf(values) {
  const sorted = Float64Array.from(values).sort();
  const [low, high] = [0.04, 0.96].map((share) => sorted[Math.floor(sorted.length * share)]);
  const reach = (high - low) * 0.3;
  const near = sorted.filter((value) => value >= low - reach && value <= high + reach);
  return { middle: (near[0] + near.at(-1)) / 2, size: near.at(-1) - near[0] };
}

/** A line of no length shows only its round caps, and is the shortest way to write a dot. */
function dots(points, size, color) {
  const path = [...new Set(points.map(([x, y]) => `M${Math.round(x)} ${Math.round(y)}h0`))].join('');
  return `<path d="${path}" stroke="${color}" stroke-width="${size}" stroke-linecap="round"/>`;
}

function mapOf(code, name, towns) {
  const across = spanOf(towns.map(({ lng }) => lng));
  const down = spanOf(towns.map(({ lat }) => lat));
  // A degree of longitude gets shorter towards the poles.
  const squeeze = Math.cos((down.middle * Math.PI) / 180);
  const shape = down.size / (across.size * squeeze);
  const height = Math.round((WIDTH - 2 * MARGIN) * Math.min(1.6, Math.max(0.5, shape)) + 2 * MARGIN);
  const scale = Math.min((WIDTH - 2 * MARGIN) / (across.size * squeeze), (height - 2 * MARGIN) / down.size);

  const draw = () => {
    const hue = hueOf(name);
    const points = towns.map(({ lat, lng }) => [
      WIDTH / 2 + (lng - across.middle) * squeeze * scale,
      height / 2 - (lat - down.middle) * scale,
    ]);
    const size = Math.max(2.4, 170 / Math.sqrt(towns.length + 200)).toFixed(1);
    // The background reaches past the view box, so that it also fills a box of another shape.
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
<linearGradient id="sky" gradientUnits="userSpaceOnUse" x2="${WIDTH}" y2="${height}"><stop stop-color="hsl(${hue},62%,42%)"/><stop offset="1" stop-color="hsl(${hue + 50},66%,22%)"/></linearGradient>
<rect x="-100%" y="-100%" width="300%" height="300%" fill="url(#sky)"/>
${dots(points, size, `hsl(${hue},100%,94%)`)}
</svg>`;
  };
  return {
    id: code,
    name,
    towns: towns.length.toLocaleString('en'),
    url: `pictures/${code}.svg`,
    width: WIDTH,
    height,
    draw,
  };
}

function areas(keyOf) {
  return groupBy(cities(), keyOf)
    .filter(([, towns]) => towns.length >= LEAST_TOWNS)
    .sort(([, one], [, other]) => other.length - one.length);
}

function makePictures() {
  const names = regionNames();
  const countries = areas(({ country }) => country).map(([code, towns]) => mapOf(code, countryName(code), towns));
  const regions = areas(({ country, admin1 }) => `${country}.${admin1}`)
    .filter(([code]) => names[code])
    .map(([code, towns]) => ({ ...mapOf(code, names[code], towns), country: countryName(towns[0].country) }));
  return [...countries, ...regions];
}

let made;

/** The countries and then the regions, each with the most towns first. `draw()` returns a picture's SVG. */
export const pictures = () => (made ??= makePictures());

/** The regions of each country that has several. */
export function regionPictures() {
  return groupBy(pictures(), ({ country }) => country)
    .filter(([name, regions]) => name && regions.length > 2)
    .map(([name, regions]) => ({ name, regions }))
    .sort(byName)
    .flatMap(({ regions }) => regions);
}

/** The whole world, three degrees to a dot. */
export function drawWorld() {
  const points = cities().map(({ lat, lng }) => [(Number(lng) + 180) / 3, (90 - lat) / 3]);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 60">${dots(points, 0.8, '#8b8fa3')}</svg>`;
}

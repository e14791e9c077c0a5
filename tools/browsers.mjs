import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { getChromium, succeeds } from './get-chromium.mjs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function allOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter((path) => existsSync(path));
}

export const findOnPath = (...names) => allOnPath(...names)[0];

/** Ubuntu's `chromium-browser` is on the path even where the snap that it starts is missing. */
const isBrowser = (path) => !path.endsWith('chromium-browser') || succeeds(path, ['--version']);

/** Puppeteer's launch options for the Chromium that this machine has, or else one that is got for it. */
export async function chromiumOptions() {
  const args = [...QUIET, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  // Puppeteer hides scrollbars by default, and the tests drag them.
  const options = { args, ignoreDefaultArgs: ['--hide-scrollbars'] };
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  ];
  const installed =
    process.env.CHROME_PATH ||
    allOnPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser').find(isBrowser) ||
    usualPlaces.find((path) => existsSync(path));
  if (installed) return { ...options, executablePath: installed };
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  return { ...options, ...(await getChromium()) };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || findOnPath('firefox', 'firefox-esr');
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    extraPrefsFirefox: {
      'general.smoothScroll': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'widget.gtk.overlay-scrollbars.enabled': false,
    },
  };
}

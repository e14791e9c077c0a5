import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Puppeteer's launch options for the Chromium that this machine has, or else the one from npm. */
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
    findOnPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser') ||
    usualPlaces.find((path) => existsSync(path));
  if (installed) return { ...options, executablePath: installed };
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');

  // With this set, the package also unpacks the libraries and fonts that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { ...options, executablePath: await packaged.executablePath(), headless: 'shell' };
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

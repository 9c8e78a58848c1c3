/** The Chromium of a test worker, and its pages. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** How long a page may take for one thing. It is generous, for a slow and busy machine. */
export const PATIENCE_MS = 60_000;

export const findProgram = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

// The shell is Chromium without its windows, and takes about a fifth less work.
export const executablePath = findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome');

// The last such option wins, so this repeats what matters of Playwright's own list.
const UNWANTED_FEATURES = [
  ...['AimEnabled', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'LensOverlay', 'MediaRouter', 'PaintHolding'],
  ...['NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch', 'Translate'],
  ...['AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'ThirdPartyStoragePartitioning'],
  // Each of these starts processes for every window, which cost more than most tests do.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  // It gives each document a new frame and compositor.
  'RenderDocument',
];
// A test's page is gone before an optimising compiler or a helping thread could earn what it costs.
const SCRIPT_ENGINE =
  '--js-flags=--single-threaded --no-opt --invocation-count-for-maglev=3000 --min-semi-space-size=16';
const ARGUMENTS = ['--disable-gpu', '--disable-quic', `--disable-features=${UNWANTED_FEATURES}`, SCRIPT_ENGINE];

let launched;
/** One browser serves all the files that a worker runs, and ends with it. */
async function sharedBrowser() {
  if (!(await launched)?.isConnected()) launched = chromium.launch({ executablePath, args: ARGUMENTS });
  return launched;
}

const WIDE = { width: 1280, height: 720 };

/** A page in a profile of its own, with Playwright's options for a context. */
export async function freshPage(options) {
  const browser = await sharedBrowser();
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  return context.newPage();
}

let spare;

/** A page that holds nothing of an earlier test. A new profile would start a process, and compile each script again. */
export async function usedPage(viewport = WIDE) {
  const page = spare && !spare.isClosed() ? spare : await freshPage();
  spare = undefined;
  await page.setViewportSize(viewport);
  return page;
}

/** Wipes the page for `usedPage`. `blankUrl` is a file without scripts, at the origin that the page has visited. */
export async function keepForReuse(page, blankUrl) {
  if (spare) return page.context().close();
  for (const event of ['pageerror', 'dialog', 'console', 'request', 'framenavigated']) {
    page.removeAllListeners(event);
    page.context().removeAllListeners(event);
  }
  // The tools store their drafts as they are left, so the wiping comes after that.
  await page.goto(blankUrl);
  const session = await page.context().newCDPSession(page);
  await session.send('Runtime.evaluate', { expression: 'sessionStorage.clear()' });
  await session.send('Storage.clearDataForOrigin', { origin: new URL(blankUrl).origin, storageTypes: 'all' });
  await session.detach();
  await page.emulateMedia({ colorScheme: 'light' });
  await page.mouse.move(0, 0);
  spare = page;
}

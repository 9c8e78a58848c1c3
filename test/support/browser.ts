import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterEach, beforeAll, describe, expect } from 'vitest';
import { serveSite } from '../../src/node/serve.ts';
import { executablePath, freshPage, keepForReuse, PATIENCE_MS, usedPage } from './chromium.ts';

export const SITE = resolve('dist/site');

/** A suite that needs a browser. Without it the suite is skipped, or fails if ADADIAG_REQUIRE_BROWSER is set. */
export function describeWith(browser, path, name, suite) {
  if (path) return describe(name, suite);
  if (process.env.ADADIAG_REQUIRE_BROWSER)
    throw new Error(`ADADIAG_REQUIRE_BROWSER is set, but ${browser} is not on PATH.`);
  process.stderr.write(`Skipping the browser tests of ${name}: ${browser} is not on PATH.\n`);
  return describe.skip(name, suite);
}

export const describeInBrowser = (name, suite) => describeWith('chromium', executablePath, name, suite);

/** A host that keeps the site under `subPath`, and shows its 404 page for any other address. */
export async function serveUnder(subPath, folder, options) {
  const served = await serveSite(folder, { port: 0, ...options });
  served.server.prependListener('request', (request) => {
    request.url = request.url.startsWith(`/${subPath}`) ? request.url.slice(subPath.length) : '/not-the-site';
  });
  return served;
}

/** As in an outage: open connections break too. */
export function stopServing({ server }) {
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeAllConnections();
  return closed;
}

/** A page asks for the newest build whenever its foot comes into sight, and needs no answer: its server may be gone. */
const UNANSWERED_PROBE = /net::ERR_\w+ \S+\/offline\/latest\.json$/;

function watch(page, origin, faults, allowed) {
  page.on('pageerror', (error) => faults.push(`uncaught: ${error.message}`));
  page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('console', (message) => {
    const said = `${message.text()} ${message.location().url}`;
    const isExpected = allowed?.test(said) || UNANSWERED_PROBE.test(said);
    if (['error', 'warning'].includes(message.type()) && !isExpected) faults.push(`console: ${said}`);
  });
  page.context().on('request', (request) => {
    const isPlainRead = ['GET', 'HEAD'].includes(request.method()) && new URL(request.url()).origin === origin;
    if (!isPlainRead) faults.push(`request: ${request.method()} ${request.url()}`);
  });
}

/**
 * Gives the enclosing suite a function that takes a page to a URL. A test fails if its pages log an error, open a
 * dialog, post anything or ask another origin. After the test a page is closed, or given to its `release`.
 */
function usePages() {
  const opened = [];
  const faults = [];
  afterEach(async ({ task }) => {
    const hasFailed = task.result.state === 'fail';
    for (const { page, release } of opened.splice(0))
      await (release && !hasFailed ? release() : page.context().close());
    expect(faults.splice(0).join('\n')).toBe('');
  });
  return async function visit(page, url, { allowNotFound, allowErrors, release }) {
    opened.push({ page, release });
    watch(page, new URL(url).origin, faults, allowNotFound ? /status of 404/ : allowErrors);
    await page.goto(url);
    return page;
  };
}

/** Gives the enclosing suite a function that opens a URL in a fresh profile, with Playwright's options for a context. */
export function useBrowser() {
  const visit = usePages();
  return async (url, { allowErrors, ...options } = {}) => visit(await freshPage(options), url, { allowErrors });
}

const servers = new Map();

/** A server lasts as long as its worker, so that the browser knows its files from the tests before. */
async function siteServer(subPath, overlays) {
  const key = JSON.stringify([subPath, overlays]);
  if (!servers.has(key)) servers.set(key, await serveUnder(subPath, SITE, { overlays }));
  servers.get(key).server.unref();
  return servers.get(key);
}

/** Serves the built site for the enclosing suite. `open(path, options)` takes Playwright's options for a context. */
export function useSite({ subPath = '', overlays } = {}) {
  let served;
  const visit = usePages();
  beforeAll(async () => {
    served = await siteServer(subPath, overlays);
  });
  const url = (path = '') => served.url + subPath + path;

  async function open(path, { allowNotFound, viewport, ...ofProfile } = {}) {
    if (Object.keys(ofProfile).length > 0)
      return visit(await freshPage({ viewport, ...ofProfile }), url(path), { allowNotFound });
    const page = await usedPage(viewport);
    return visit(page, url(path), { allowNotFound, release: () => keepForReuse(page, url('favicon.svg')) });
  }
  return { url, open };
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** The dark theme changes colours and nothing else, and these are the rules that look at colours. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function violationsIn(page, within, colorScheme, runOnly) {
  await page.emulateMedia({ colorScheme });
  // Preloading would fetch the stylesheets by means that the Content-Security-Policy has no need to allow.
  const options = { preload: false, resultTypes: ['violations'], selectors: false, ...(runOnly && { runOnly }) };
  return page.evaluate(
    async ([within, options]) => {
      const { violations } = await window.axe.run(within ?? document, options);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    [within, options],
  );
}

/**
 * Runs axe in light and, on a wide screen, in dark too, and checks that the page does not scroll sideways. `within` is
 * a selector, for a page whose other parts have a test of their own.
 */
export async function expectAccessible(page, within) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};0`);
  expect(await violationsIn(page, within, 'light'), 'light').toEqual([]);
  if (page.viewportSize().width > PHONE.viewport.width)
    expect(await violationsIn(page, within, 'dark', COLOUR_RULES), 'dark').toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export const eventually = (read, message) => expect.poll(read, { timeout: PATIENCE_MS, interval: 150, message });

export async function paste(locator, text) {
  await locator.focus();
  await locator.page().evaluate((text) => navigator.clipboard.writeText(text), text);
  await locator.page().keyboard.press('Control+V');
}

export const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

export const PHONE = { viewport: { width: 360, height: 740 } };

/** Text that would run, or add an element with the id `injected`, if a page took it for markup. */
export const MARKUP = `"><img id=injected src=x onerror=alert(1)><script>alert(2)</script>`;

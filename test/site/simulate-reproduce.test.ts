import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SAMPLE_LOGS } from '../../site/diagnose/samples.ts';
import { unpack } from '../../site/simulate/share.ts';
import { markdownReport } from '../../src/report/markdown.ts';
import { diagnoseWithFix, listCases } from '../../src/engine/reproduce/index.ts';
import {
  clipboardOf,
  describeInBrowser,
  eventually,
  expectAccessible,
  MARKUP,
  PHONE,
  SITE,
  useSite,
} from '../support/browser.ts';
import { catalog } from '../support/catalog.ts';
import { button, outcome, shareLink } from './simulate-support.ts';

const LOG = SAMPLE_LOGS.find(({ rootCause }) => rootCause === 'PARM-39').text;

const CONFIRMED_FIX = /Failing [^]*Fixed [^]*Confirmed in simulation/;
const WAY_OUT = /What is given up[^]*Failing [^]*Changed [^]*With the way out/;

it("each case stands on its code's page, with a marked change and a link to the simulator", () => {
  const cases = listCases(catalog);
  for (const { id } of catalog.entries) {
    const html = readFileSync(join(SITE, `codes/${id.toLowerCase()}/index.html`), 'utf8');
    const shown = html.split('<details class="case"').slice(1);
    const causes = shown.map((part) => /simulate\/#code=[^"]*cause=([^"]*)"/.exec(part)[1]);
    expect(causes, id).toEqual(cases.filter((one) => one.id === id).map(({ cause }) => cause));
    for (const part of shown) {
      const proof = part.includes('A way out, not a fix') ? WAY_OUT : CONFIRMED_FIX;
      expect(part, id).toMatch(proof);
    }
    for (const part of shown) expect(part, id).toMatch(/<(ins|del)>/);
  }
});

describeInBrowser('reproduction', () => {
  const site = useSite({ subPath: 'tools/adabas/' });

  async function diagnosed(log) {
    const page = await site.open('diagnose/');
    await page.getByLabel('Job log').fill(log);
    await page.locator('.fix').waitFor();
    return page;
  }

  it('shows both decks on a code page without JavaScript', async () => {
    const page = await site.open('codes/parm-39/', { javaScriptEnabled: false });
    expect(await page.getByRole('figure', { name: /^Failing deck/ }).innerText()).toContain('LWP=150000');
    expect(await page.getByRole('figure', { name: /^Fixed deck/ }).innerText()).toContain('LWP=512000');
  });

  it('leads from a case of a code page into the simulator', async () => {
    const page = await site.open('codes/rsp-148/');
    await page.locator('summary', { hasText: 'A client calls the wrong port' }).click();
    await expectAccessible(page, 'details.case[open]');
    await page.setViewportSize(PHONE.viewport);
    await expectAccessible(page, 'details.case[open]');
    await page.getByRole('link', { name: 'Open in the simulator' }).last().click();
    await outcome(page, 'RSP-148/59');
    await page.getByRole('heading', { name: /wrong port/ }).waitFor();
  });

  it('shows the card at fault and its correction, and reports what the command line does', async () => {
    const page = await diagnosed(LOG);
    const fix = page.getByRole('region', { name: 'Fix, confirmed in simulation with your cards' });
    expect((await fix.locator('del, ins').allInnerTexts()).map((card) => card.trim())).toEqual([
      'ADARUN NT=20,LWP=150000',
      'ADARUN NT=20,LWP=512000',
    ]);
    await expectAccessible(page);
    await fix.getByRole('link', { name: 'line 7' }).click();
    expect(await page.locator(':target').innerText()).toContain('LWP=150000');
    await button(page, 'Copy Markdown report').click();
    await eventually(() => clipboardOf(page)).toMatch(/\+ +ADARUN NT=20,LWP=512000/);
    expect(await clipboardOf(page)).toBe(markdownReport(await diagnoseWithFix(catalog, LOG, { paths: ['-'] })));
  });

  it('loads the simulator only for a log that needs it', async () => {
    const page = await site.open('diagnose/');
    const loaded = [];
    page.context().on('request', (request) => loaded.push(request.url()));
    await button(page, 'Healthy shutdown').click();
    await page.getByRole('heading', { name: 'Healthy' }).waitFor();
    expect(loaded.join()).not.toContain('advise');
    await button(page, 'Nucleus will not start').click();
    await page.locator('.fix').waitFor();
    expect(loaded.join()).toContain('advise');
  });

  it('rebuilds a log with one click, and puts it in no URL', async () => {
    const page = await diagnosed(`${LOG} ADAN99 ${MARKUP}\n`);
    const urls = [];
    page.context().on('request', (request) => urls.push(request.url()));
    page.on('framenavigated', (frame) => urls.push(frame.url()));
    await button(page, 'Reproduce in the simulator').click();
    await outcome(page, 'PARM-39');
    expect(await page.getByRole('region', { name: 'Read from the log' }).innerText()).toMatch(/line \d/);
    expect(await page.locator('.diff ins').innerText()).toContain('LWP=512000');
    expect(await page.locator('#injected').count()).toBe(0);
    expect(urls.filter((url) => /[?#]/.test(url))).toEqual([]);
    const shared = JSON.stringify(await unpack((await shareLink(page)).split('#')[1]));
    expect(shared).toContain('LWP=150000');
    expect(shared).not.toMatch(/HASP|STC04417|injected/);
  });

  it('names no fix while causes tie, and runs each rival', async () => {
    const page = await diagnosed('NAT3148 while reading database 12');
    expect(await page.locator('.fix h2').innerText()).toMatch(/^Possible causes/);
    expect(await page.locator('.fix').innerText()).not.toContain('confirmed');
    await button(page, 'Reproduce in the simulator').click();
    await outcome(page, 'RSP-148');
    expect(await page.getByRole('region', { name: 'Read from the log' }).innerText()).toContain('DBID=12');
    expect(await page.getByRole('region', { name: 'Assumed' }).getByRole('listitem').count()).toBeGreaterThan(0);
    await button(page, 'The link between the nodes is down').click();
    await button(page, /^Link between/).waitFor();
    await page.getByText('The fix, if this is the cause').waitFor();
    await expectAccessible(page);
    await page.reload();
    await page.getByText('The link between the nodes is down (shown)').waitFor();
  });

  it('gives the command where the browser has no storage', async () => {
    const page = await diagnosed(LOG);
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
    await button(page, 'Reproduce in the simulator').click();
    expect(await page.getByRole('alert').innerText()).toMatch(/storage is off or full[^]*adadiag reproduce -/);
  });
});

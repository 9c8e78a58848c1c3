import { expect, it } from 'vitest';
import { unpack } from '../../site/simulate/share.ts';
import { clipboardOf, describeInBrowser, eventually, expectAccessible, MARKUP, useSite } from '../support/browser.ts';
import {
  button,
  command,
  downloaded,
  FROZEN_V1,
  linkTo,
  nucleusWith,
  outcome,
  settled,
  shareLink,
  upload,
} from './simulate-support.ts';

describeInBrowser('links to /simulate/', () => {
  const site = useSite({ subPath: 'tools/adabas/' });

  it('open format 1', async () => {
    const page = await site.open(`simulate/#${FROZEN_V1}`);
    await outcome(page, '1 of 21 calls failed (RSP-151)');
    await button(page, 'After the fix').click();
    await outcome(page, 'all 21 calls succeeded');
    await page.getByText('in the words of whoever made the link').waitFor();
  });

  it('replay what was done, before and after the fix', async () => {
    const page = await site.open('simulate/#example=stranded-reply');
    await settled(page);
    await command(page, 'D LINKS');
    await page.getByText('F NETA,D LINKS').waitFor();
    expect(page.url()).toBe(site.url('simulate/'));
    const link = await shareLink(page);
    await button(page, 'Copy the link').click();
    await eventually(() => clipboardOf(page)).toBe(link);
    await expectAccessible(page);

    const other = await site.open(link.replace(site.url(), ''));
    await outcome(other, 'RSP-224');
    expect(await downloaded(other, 'Download the log')).toBe(await downloaded(page, 'Download the log'));
    await button(other, 'After the fix').click();
    await outcome(other, 'the call succeeded');
    await other.getByText('F NETA,D LINKS').waitFor();
  });

  it('carry no password', async () => {
    const page = await site.open('simulate/');
    await settled(page);
    await upload(page, nucleusWith('        ddkarte: "ADADBS PASSWORD=SESAME"'));
    await page.getByRole('heading', { name: 'Your scenario' }).waitFor();
    const { scenario } = await unpack((await shareLink(page)).split('#')[1]);
    expect(scenario).not.toContain('SESAME');
    expect(scenario).toContain('"ADADBS PASSWORD=******"');
  });

  it.each([
    ['is cut short', FROZEN_V1.slice(0, -9), /damaged/],
    ['is newer', 'v7=abc', /newer adadiag/],
    ['unpacks to too much', linkTo({ scenario: ' '.repeat(2e7) }), /too large/],
    ['names no example', `example=${MARKUP}`, /no example named ""><img id=injected/],
    ['names no code', 'code=RSP-99999', /RSP-99999/],
    ['names no cause', 'code=RSP-148&cause=<b>', /RSP-148 cannot be simulated with the cause "<b>"/],
  ])('say so if one %s, and leave the gallery at hand', async (_, fragment, message) => {
    const page = await site.open(`simulate/#${fragment}`);
    expect(await page.getByRole('alert').innerText()).toMatch(message);
    await page.getByRole('link', { name: /^Queue overflow/ }).click();
    await outcome(page, 'RSP-151');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  it('show markup as text, in a scenario, its fix, its fault and a command', async () => {
    const quoted = JSON.stringify(MARKUP);
    const scenario = nucleusWith(
      `      - { name: BAD, ddcard: ${quoted} }\ntitle: ${quoted}\ndescription: ${quoted}\n`,
    );
    const link = linkTo({ scenario, fixed: `${scenario}${quoted}: 1`, fix: MARKUP, caution: MARKUP });
    const page = await site.open(`simulate/#${link}`);
    await settled(page);
    await command(page, MARKUP);
    await page.getByText(`F NUC12,${MARKUP.toUpperCase()}`).waitFor();
    for (const part of ['.scenario-head h2', '.description', '.fix-words', '.comparison .callout'])
      expect(await page.locator(part).innerText(), part).toContain(MARKUP);
    await button(page, 'After the fix').click();
    expect(await page.getByRole('alert').innerText()).toContain('<img id=injected');
    expect(await page.locator('#injected, #INJECTED, main img').count()).toBe(0);
  });

  it('lose no work: Undo brings back what a link replaced', async () => {
    const page = await site.open('simulate/');
    await settled(page);
    await upload(page, nucleusWith('title: Mine'));
    await page.getByRole('heading', { name: 'Mine' }).waitFor();
    await page.goto(site.url('codes/'));
    await page.goto(site.url(`simulate/#${FROZEN_V1}`));
    await outcome(page, 'RSP-151');
    await button(page, 'Undo').click();
    await page.getByRole('heading', { name: 'Mine' }).waitFor();
  });
});

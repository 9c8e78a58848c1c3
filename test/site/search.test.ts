import { expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, MARKUP, paste, PHONE, useSite } from '../support/browser.ts';

const LOG = 'ADAN03 00012 ADABAS coming up\nPARM-ERROR 039 DETECTED DURING SYSTEM OPEN\n';

async function resultsOn(page) {
  await page.locator('.search-status[aria-busy=false]').waitFor();
  return page.locator('.results .id').allTextContents();
}

describeInBrowser('search', () => {
  const site = useSite();

  it('shows results as one types, marks the match and keeps query and filter in the URL', async () => {
    const page = await site.open('');
    await page.keyboard.press('/');
    await page.keyboard.type('command queue full');
    expect(await resultsOn(page)).toContain('RSP-151');
    expect(await page.locator('.results mark').allTextContents()).toContain('queue');
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Parameters' }).click();
    await page.waitForURL(site.url('?q=command+queue+full&kind=parameter'));
    await page.reload();
    const parameters = await resultsOn(page);
    expect(parameters).toContain('ADARUN.NC');
    expect(parameters.filter((id) => !id.includes('.'))).toEqual([]);
    await page.getByLabel('Family').selectOption('NODE');
    await eventually(() => resultsOn(page)).not.toContain('ADARUN.NC');
  });

  it('shows more results on request', async () => {
    const page = await site.open('?family=RSP');
    expect(await resultsOn(page)).toHaveLength(20);
    await page.getByRole('button', { name: 'Show more' }).click();
    await eventually(() => resultsOn(page)).toHaveLength(60);
  });

  it('opens a code at its subcode on Enter', async () => {
    const page = await site.open('');
    await page.getByRole('searchbox').fill('rsp 9/3');
    await page.keyboard.press('Enter');
    await page.waitForURL(site.url('codes/rsp-9/#subcode-3'));
    expect(await page.locator('tr:target th').innerText()).toBe('3');
  });

  it('works from the header by keyboard alone, and loads only when used', async () => {
    const page = await site.open('codes/adam98/');
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(loaded.filter((name) => /catalog|worker|preact/.test(name))).toEqual([]);
    await page.keyboard.press('/');
    await page.keyboard.type('NAT3148');
    expect((await resultsOn(page))[0]).toBe('RSP-148');
    await expectAccessible(page);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(site.url('codes/rsp-148/'));
  });

  it('closes on Escape, and takes words to the home page on Enter', async () => {
    const page = await site.open('codes/', PHONE);
    await page.getByRole('searchbox').fill('work pool');
    await resultsOn(page);
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.locator('.search-popup').waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill('work pool');
    await page.keyboard.press('Enter');
    await page.waitForURL(site.url('?q=work+pool'));
    expect(await resultsOn(page)).toContain('ADARUN.LWP');
  });

  it.each(['', 'codes/rsp-9/'])(
    'offers to diagnose several lines pasted on /%s, and keeps them out of URLs',
    async (path) => {
      const page = await site.open(path);
      const urls = [];
      page.on('request', (request) => urls.push(request.url()));
      await paste(page.getByRole('searchbox'), LOG);
      await page.getByRole('button', { name: 'Diagnose this text' }).click();
      await page.getByRole('heading', { name: 'Root cause: PARM-39' }).waitFor();
      expect(await page.getByLabel('Job log').inputValue()).toBe(LOG);
      expect(urls.filter((url) => url.includes('DETECTED'))).toEqual([]);
    },
  );

  it.each([0, 7, 21, 49])('keeps a paste that comes %i ms after the focus, while search loads', async (delay) => {
    const page = await site.open('codes/rsp-9/');
    await page.getByRole('searchbox').evaluate(
      (input, [text, delay]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        input.focus();
        setTimeout(() => input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true })), delay);
      },
      [LOG, delay],
    );
    await page.getByRole('button', { name: 'Diagnose this text' }).click({ timeout: 15_000 });
    await page.getByRole('heading', { name: 'Root cause: PARM-39' }).waitFor();
  });

  it('shows markup in a query as text', async () => {
    const page = await site.open(`?${new URLSearchParams({ q: MARKUP, kind: MARKUP, family: MARKUP })}`);
    await resultsOn(page);
    expect(await page.getByRole('status').innerText()).toContain('<img id=');
    expect(await page.locator('#injected').count()).toBe(0);
  });

  it('says so when the catalog cannot be loaded, and tries again', async () => {
    const page = await site.open('');
    await page.context().route('**/catalog.json', (route) => route.fulfill({ body: '{"cut short' }));
    await page.getByRole('searchbox').fill('NAB');
    await page.getByText('The catalog could not be loaded').waitFor();
    await page.context().unrouteAll();
    await page.getByRole('searchbox').fill('LWP');
    await eventually(() => resultsOn(page)).toContain('ADARUN.LWP');
  });
});

import { expect, it } from 'vitest';
import { describeInBrowser, useSite } from '../support/browser.ts';

describeInBrowser('the site under a sub-path', () => {
  const site = useSite({ subPath: 'tools/adabas/' });

  it('searches, diagnoses and checks', async () => {
    const page = await site.open('codes/adam98/');
    await page.getByRole('searchbox').fill('NAT3148');
    await page.locator('.results a').first().click();
    await page.waitForURL(site.url('codes/rsp-148/'));

    await page.getByRole('link', { name: 'Diagnose', exact: true }).click();
    await page.getByRole('button', { name: 'Nucleus will not start' }).click();
    const cause = page.locator('.verdict h2 a');
    expect(await cause.getAttribute('href')).toBe(site.url('codes/parm-39/'));

    await page.getByRole('link', { name: 'Check', exact: true }).click();
    await page.getByRole('button', { name: 'Nucleus' }).click();
    await page.getByText('The job would stop').waitFor();

    await page.getByRole('link', { name: 'adadiag' }).click();
    await page.getByRole('searchbox').fill('NAB');
    await page.waitForURL(site.url('?q=NAB'));
  });

  it.each(['codes/rsp-1488/', 'deep/below/the/root/rsp-1488'])('shows a working 404 page at %s', async (path) => {
    const page = await site.open(path, { allowNotFound: true });
    expect(await page.locator('#near a').first().getAttribute('href')).toBe(site.url('codes/rsp-148/'));
    await page.getByRole('link', { name: 'Parameters' }).waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.body).display)).toBe('flex');
    await page.getByRole('link', { name: 'Parameters' }).click();
    await page.waitForURL(site.url('parameters/'));
  });
});

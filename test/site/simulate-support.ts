import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';

/** A link of format 1, as it was handed out. Never change it: every release must open it. */
export const FROZEN_V1 =
  'v1=eJzVkEFKxDAYha_yyDoOk-Iq0EVtcRiQduzYhdBNpvkL0TaVJDOopeAdvI47b-JJpAzFC8zGt3vv2zy-kfmGrHJmYJIFEzqSuHXDO1kYixM5bwYLgZ-PT7TfXw6m78nV1r_5QL2XtQWuYFVPEvvHfTJ34Gk4nNGcBedVKqJlBDy5k2nowcxM_O1aN8ppiSRLyirHriw2cZIleZXy7GabxSLiu7tiU97HecHzNI7WtfWBXpYvI1SQEGuORnWdxIjWDf35HYc-GC0hIo6jJ-clIoEJU20ZZ615Jf1fNVxfUgOTrFTGE_J0xThr1DGYwTLJtgFBPZOHgiMflAsrNv0CpM6wTw';

/** Packs as docs/site.md says, with none of the site's code. */
export const linkTo = (content) => `v1=${deflateSync(JSON.stringify(content)).toString('base64url')}`;

export const nucleusWith = (rest) => `systems:
  - name: SYSA
    jobs:
      - name: NUC12
        ddcard: ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO
${rest}`;

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

export const settled = (page) => page.locator('.workbench[aria-busy=false]').waitFor({ timeout: 90_000 });

export const outcome = (page, text) =>
  page.locator('[aria-busy=false] .status-row [role=status]', { hasText: text }).waitFor({ timeout: 90_000 });

export const upload = (page, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'my.yaml', mimeType: 'text/plain', buffer: Buffer.from(text) });

export async function downloaded(page, name = 'Download') {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await saved.path(), 'utf8');
}

export async function command(page, text) {
  await page.getByLabel('Operator command').fill(text);
  await page.keyboard.press('Enter');
}

export async function shareLink(page) {
  await button(page, 'Share').click();
  return page.getByLabel('Link to this scenario').inputValue();
}

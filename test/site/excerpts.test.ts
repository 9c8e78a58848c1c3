import { describe, expect, it } from 'vitest';
import { excerptsOf } from '../../site/diagnose/excerpts.ts';
import { diagnose } from '../../src/engine/diagnose/index.ts';
import { catalog } from '../support/catalog.ts';

const FAILURE = 'PARM-ERROR 039 DETECTED DURING SYSTEM OPEN';

async function excerptOf(text, chunkSize = 1 << 20) {
  const bytes = new TextEncoder().encode(text);
  const count = Math.ceil(bytes.length / chunkSize);
  const chunks = Array.from({ length: count }, (_, at) => bytes.slice(at * chunkSize, (at + 1) * chunkSize));
  const files = [{ name: 'log', chunks, size: bytes.length }];
  const [excerpt] = await excerptsOf(await diagnose(catalog, files), files);
  return excerpt;
}

describe('the shown lines of a log', () => {
  it('are all of a short log, with secrets masked', async () => {
    const { lines } = await excerptOf(`ADALOD LOAD PASSWORD=SESAME\r\n\r\n${FAILURE}`);
    expect(lines).toEqual([
      { number: 1, text: 'ADALOD LOAD PASSWORD=******', findings: [] },
      { number: 2, text: '', findings: [] },
      { number: 3, text: FAILURE, findings: [0] },
    ]);
  });

  it.each([7, 4096])('are those around the findings of a long log, read in pieces of %i bytes', async (chunkSize) => {
    const text = Array.from({ length: 5000 }, (_, at) => (at === 3999 ? FAILURE : `Zeile ä ${at + 1}`)).join('\n');
    const { lines, lineCount } = await excerptOf(text, chunkSize);
    expect(lineCount).toBe(5000);
    expect(lines.map(({ number }) => number)).toEqual([3997, 3998, 3999, 4000, 4001, 4002, 4003]);
    expect(lines.slice(2, 5).map((line) => line.text)).toEqual(['Zeile ä 3999', FAILURE, 'Zeile ä 4001']);
  });

  it('cut a long line between characters', async () => {
    const { lines } = await excerptOf(`x${'ä'.repeat(50_000)}\n${FAILURE}\n`, 999);
    expect(lines.map(({ text }) => text)).toEqual([`x${'ä'.repeat(499)} …`, FAILURE]);
  });
});

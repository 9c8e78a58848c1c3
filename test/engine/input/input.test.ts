import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/catalog/errors.ts';
import { diagnose } from '../../../src/engine/diagnose/index.ts';
import { decodeText, fileFromBytes } from '../../../src/engine/input/index.ts';
import { catalog } from '../../support/catalog.ts';
import { SAVED_AS } from '../../support/saved-as.ts';

const TEXTS = {
  scenario: 'systems:\n  - name: SYSA\n    ddcard: |\n      ADARUN NC=20\nsteps:\n  - { at: 11, cut: [SYSA, SYSB] }\n',
  deck: '* Größe geändert\nADARUN PROG=ADANUC,DBID=12\nADARUN NC=50\n',
};
const LOG =
  ' 10.02.15 JOB04502  $HASP373 BIRNUC12 STARTED\nADAM98 00412 TARGET INITIALIZATION ERROR: ID TABLE FULL\n PARM-ERROR 026\n';
const read = (bytes, options) => decodeText(fileFromBytes('f', bytes), options);
const inPieces = (bytes, size) => ({
  name: 'f',
  chunks: Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  ),
});

describe.each(Object.entries(SAVED_AS))('saved as %s', (_, save) => {
  test.each(Object.entries(TEXTS))('a %s reads as the clean file', async (_, text) =>
    expect(await read(save(text))).toBe(text),
  );

  test('a log gets the same diagnosis', async () => {
    expect(await diagnose(catalog, save(LOG))).toEqual(await diagnose(catalog, LOG));
  });

  test('a long text of unknown size arrives whole in odd pieces', async () => {
    expect(await decodeText(inPieces(save(LOG.repeat(300)), 997))).toBe(LOG.repeat(300));
  });
});

test('the EBCDIC tables hold the published code points', async () => {
  const bytes = Uint8Array.of(0xc1, 0xc4, 0xc1, 0x40, 0x4a, 0x5a, 0xad, 0xf1);
  const texts = await Promise.all(
    ['IBM-037', '273', 'cp500', 'ebcdic-1047'].map((encoding) => read(bytes, { encoding })),
  );
  expect(texts).toEqual(['ADA ¢!Ý1', 'ADA ÄÜÝ1', 'ADA []Ý1', 'ADA ¢![1']);
});

test('Cyrillic UTF-8 is not taken for EBCDIC', async () =>
  expect(await read(Buffer.from('ошибка базы'))).toBe('ошибка базы'));

test.each([
  ['', /f is empty/],
  ['\ufeff \r\n\x1a', /f is empty/],
  ['%PDF-1.7 text', /f is a PDF file.*pdftotext/],
  ['PK\x03\x04', /ZIP/],
  [Buffer.from(Array.from({ length: 4000 }, (_, index) => (index * 7919) % 251)), /binary data/],
  [Buffer.alloc(100_000), /binary data/],
  [gzipSync(LOG.repeat(50)).subarray(0, 60), /damaged or incomplete gzip/],
  [gzipSync(LOG).fill(0, 30, 40), /damaged or incomplete gzip/],
])('names the cause of unreadable input %#', (content, message) =>
  expect(read(Buffer.from(content))).rejects.toThrow(message),
);

test('an unknown encoding lists the known ones', () =>
  expect(read(Buffer.from('a'), { encoding: 'klingon' })).rejects.toThrow(/cp1047/));

test('the limit holds for the unpacked size', () =>
  expect(read(gzipSync(LOG.repeat(20_000)), { maxBytes: 2 ** 20 })).rejects.toThrow(/more than 1 MB/));

test('arbitrary bytes give a diagnosis or a clear error', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', '\x1f\x8b', '\xff\xfe', 'ADAM98 '),
      fc.uint8Array({ maxLength: 400 }),
      async (start, bytes) => {
        const outcome = await diagnose(catalog, Buffer.concat([Buffer.from(start, 'latin1'), bytes])).catch(
          (error) => error,
        );
        expect(outcome instanceof InputError || typeof outcome.verdict === 'string').toBe(true);
      },
    ),
    { seed: 1, numRuns: 500 },
  ));

import { randomBytes } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_PACKED_CHARACTERS, MAX_UNPACKED_BYTES, pack, unpack } from '../../site/simulate/share.ts';
import { FROZEN_V1, linkTo } from './simulate-support.ts';

describe('a share link', () => {
  it('of format 1 still opens', async () => {
    const { scenario, fixed, fix, caution } = await unpack(FROZEN_V1);
    expect(scenario).toMatch(/^title: Frozen in version 1 – für immer\n[^]*NC=20\n[^]*users: 21 } }\n$/);
    expect([fixed, fix, caution]).toEqual([scenario.replace('NC=20', 'NC=40'), 'Raise NC.', 'It takes a restart.']);
  });

  it('is written as documented, and holds only its four fields', async () => {
    const fragment = await pack({ scenario: 'a', fix: 'b', log: 'private' });
    expect(fragment).toMatch(/^v1=[\w-]+$/);
    expect(inflateSync(Buffer.from(fragment.slice(3), 'base64url')).toString()).toBe('{"scenario":"a","fix":"b"}');
  });

  it('gives back any text', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
        const scenario = text.replaceAll('\r', '');
        expect((await unpack(await pack({ scenario }))).scenario).toBe(scenario);
      }),
    ));

  it('may have fields that this release does not know', async () => {
    expect(await unpack(linkTo({ scenario: 'a\r\nb', confirmed: true }))).toEqual({ scenario: 'a\nb' });
  });

  it('is called damaged wherever it is cut', async () => {
    for (let length = 0; length < FROZEN_V1.length; length++)
      await expect(unpack(FROZEN_V1.slice(0, length)), String(length)).rejects.toThrow(/damaged/);
  });

  it.each([
    ['a changed character', FROZEN_V1.replace(/(?<=^.{60})./, (old) => (old === 'A' ? 'B' : 'A')), /damaged/],
    ['no base64', 'v1=<b>', /damaged/],
    ['no object', linkTo(null), /damaged/],
    ['no scenario', linkTo({ fix: 'a' }), /damaged/],
    ['a field that is no text', linkTo({ scenario: 'a', fixed: {} }), /damaged/],
    ['a newer format', 'v2=anything', /newer adadiag \(format 2/],
    ['too many characters', `v1=${'A'.repeat(MAX_PACKED_CHARACTERS + 1)}`, /more than 100,000 characters/],
    ['too much inside', linkTo({ scenario: 'a'.repeat(50 * MAX_UNPACKED_BYTES) }), /unpacks to more than 1,000,000/],
  ])('with %s is refused', (_, fragment, message) => expect(unpack(fragment)).rejects.toThrow(message));

  it.each([
    ['packed', randomBytes(MAX_PACKED_CHARACTERS).toString('hex')],
    ['unpacked', 'a'.repeat(MAX_UNPACKED_BYTES)],
  ])('is not made if it would be too large %s', (_, scenario) =>
    expect(pack({ scenario })).rejects.toThrow(/Download/),
  );
});

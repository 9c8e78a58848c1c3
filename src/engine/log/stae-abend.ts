import type { Meaning } from './meaning.ts';

/** Messages of the STAE routine. Their abend code is hexadecimal: xxSSSUUU, a system code and a user code. */
const STAE_MESSAGES = new Set(['ADAM90', 'ADAM99']);

export function withDecodedAbend(meaning: Meaning, text: string): Meaning {
  const code = STAE_MESSAGES.has(meaning.id) && /ABEND +CODE[ =:]+(?:X')?([0-9A-F]{2,8})\b/i.exec(text)?.[1];
  if (!code) return meaning;
  const digits = code.toUpperCase().padStart(8, '0');
  const system = digits.slice(2, 5);
  const user = parseInt(digits.slice(5), 16);
  const decoded = system !== '000' ? { systemAbend: `S${system}` } : user > 0 ? { abend: user } : {};
  return {
    ...meaning,
    severity: 'error',
    cutShort: false,
    // The rest is registers and addresses, which are for support.
    values: { code: code.toUpperCase(), ...(decoded as Meaning['values']) },
    quoted: 'abend' in decoded ? [{ form: 'abend', id: `ABEND-${user}` }] : [],
  };
}

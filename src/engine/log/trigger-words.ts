import type { Catalog } from '../../catalog/catalog.ts';

/** A line that the reader can make something of holds one of these, or the prefix of a message in the catalog. */
const WORDS = [
  ...['ADA', 'NET', 'DSF', 'DSP', 'PLI', 'PLX', 'SEL', 'MLC', 'NAT3', 'NAT 3', 'NAT-3', 'UTIL'],
  ...['A D A', 'A\xa0D\xa0A', 'A\xc2\xa0D\xc2\xa0A', 'J E S', 'J\xa0E\xa0S', 'J\xc2\xa0E\xc2\xa0S'],
  ...['RSP', 'RESP', 'PARM', 'ERROR', 'WARNING', 'INFO', 'ABEND', 'COMPLETION', 'SYMPTOM', 'U00', 'U01', 'U02', 'U03'],
  ...['U04', 'U05', 'U06', 'U07', 'U08', 'U09', 'HASP373', 'HASP395', 'IEF142', 'NUCLEUS'],
  ...['PROG', 'NODE', 'DRIVER', 'LINK'],
];

export function triggerWords(catalog: Catalog): string[] {
  const words = new Set(WORDS);
  for (const { kind, id, unnumbered, variants } of catalog.entries) {
    if (kind !== 'message') continue;
    if (!unnumbered) words.add(id.startsWith('ADA') ? 'ADA' : id.slice(0, /^[A-Z]{4}/.test(id) ? 4 : 3));
    for (const { text } of unnumbered ? variants : []) words.add(longestWord(text[0] ?? ''));
  }
  return [...words].filter((word) => word.length >= 3);
}

function longestWord(template: string): string {
  const words = template.replace(/\{[^}]*\}/g, ' ').match(/[A-Za-z]+/g) ?? [];
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest), '');
}

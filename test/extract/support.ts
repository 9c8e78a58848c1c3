import { extractCatalog } from '../../src/extract/index.ts';

/** Extracts one manual, given as its paragraphs. */
export function extract(...paragraphs) {
  const { catalog, report } = extractCatalog([{ name: 'manual.txt', text: `${paragraphs.join('\n\n')}\n` }]);
  const entry = (id) => catalog.entries.find((found) => found.id === id);
  const [file] = report.files;
  return {
    ids: catalog.entries.map(({ id }) => id),
    entry,
    variant: (id, index = 0) => entry(id).variants[index],
    file,
    repairs: file.repairs.map(({ kind }) => kind),
  };
}

export const passagesOf = (variant) => [
  variant.explanation,
  variant.action,
  ...variant.subcodes.flatMap(({ meaning, action }) => [meaning, action]),
];

export const wordsOf = (text) => text.toLowerCase().match(/[a-z0-9]+/g) ?? [];

import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { serialiseCatalog } from '../src/catalog/catalog.ts';
import { compareIds } from '../src/catalog/ids.ts';
import { readCorpusFile } from '../src/extract/corpus/read.ts';
import { writeFileWhole } from '../src/node/write-file.ts';

const files = readdirSync('corpus')
  .sort()
  .map((name) => readCorpusFile({ name: `corpus/${name}`, text: readFileSync(`corpus/${name}`, 'utf8') }));
const entries = files.flatMap((file) => file.entries).sort((a, b) => compareIds(a.id, b.id));
mkdirSync('dist', { recursive: true });
writeFileWhole(
  'dist/catalog.json',
  serialiseCatalog({ formatVersion: 1, entries, families: files.map((file) => file.family) }),
);
console.error(`catalog: ${entries.length} entries`);

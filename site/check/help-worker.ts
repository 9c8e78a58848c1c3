import type { Entry } from '../../src/catalog/types.ts';
import { parameterAt } from '../../src/engine/deck/index.ts';
import { fetchCatalog } from '../lib/fetch-catalog.ts';
import { answerWith } from '../workers/answer.ts';

export interface HelpInput {
  text: string;
  line: number;
  column: number;
}

export type HelpAnswer = { entry: Entry; column: number; length: number } | undefined;

answerWith(async ({ text, line, column }: HelpInput): Promise<HelpAnswer> => {
  const catalog = await fetchCatalog();
  const mention = parameterAt(catalog, text, line, column);
  const entry = mention && catalog.get(mention.id);
  return entry && { entry, column: mention.column, length: mention.length };
});

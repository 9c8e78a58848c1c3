import type { Catalog } from '../catalog.ts';
import { issuerOf } from '../issuers.ts';
import { remembered } from '../remembered.ts';
import { searchDocuments } from './documents.ts';
import { Searcher } from './searcher.ts';
import type { SearchOptions, SearchOutcome } from './types.ts';

export { searchDocuments, Searcher };
export type { SearchDocument, SearchOptions, SearchOutcome, SearchResult } from './types.ts';

const searcherOf = remembered((catalog: Catalog) => new Searcher(searchDocuments(catalog)));

/** Searches a catalog. The first call builds its index. */
export function search(catalog: Catalog, query: string, options?: SearchOptions): SearchOutcome {
  return withIssuer(searcherOf(catalog).search(query, options), catalog);
}

/** Adds who prints a code that the catalog lacks, where that is known. */
export function withIssuer(outcome: SearchOutcome, catalog: Catalog): SearchOutcome {
  const issuer = outcome.unknownCode && issuerOf(catalog, outcome.unknownCode);
  return issuer ? { ...outcome, issuer } : outcome;
}

import { builtInCatalog } from '../../src/node/load-catalog.ts';

export const catalog = builtInCatalog();

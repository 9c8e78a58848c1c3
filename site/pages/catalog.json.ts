import { serialiseCatalog } from '../../src/catalog/index.ts';
import { catalog } from '../build/reference.ts';

export const GET = (): Response =>
  new Response(serialiseCatalog(catalog.toJSON()), { headers: { 'Content-Type': 'application/json' } });

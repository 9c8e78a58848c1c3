import { existsSync, readFileSync } from 'node:fs';
import { Catalog } from '../catalog/catalog.ts';
import { InputError } from '../catalog/errors.ts';
import type { CatalogData } from '../catalog/types.ts';
import { packagePath } from './package-files.ts';

/** The shipped catalog. The build has validated it, so start-up need not. */
export function builtInCatalog(): Catalog {
  const path = packagePath('dist', 'catalog.json');
  if (!existsSync(path)) throw new InputError(`${path} is missing: run "npm run build".`);
  return new Catalog(JSON.parse(readFileSync(path, 'utf8')) as CatalogData);
}

/** The shipped catalog, under the catalog of the user's manuals where `file` or ADADIAG_CATALOG names one. */
export async function loadCatalog(file: string | undefined = process.env.ADADIAG_CATALOG): Promise<Catalog> {
  if (!file) return builtInCatalog();
  const [{ parseCatalog }, { readText }] = await Promise.all([
    import('../catalog/schema.ts'),
    import('./read-input.ts'),
  ]);
  return builtInCatalog().withVendorText(parseCatalog((await readText(file)).text, file));
}

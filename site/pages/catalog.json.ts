import { catalog } from '../build/reference.ts';

export const GET = (): Response => Response.json(catalog);

import { WorkerClient } from '../workers/client.ts';
import type { SearchAnswer, SearchInput } from './worker.ts';

export const searcher = new WorkerClient<SearchInput, SearchAnswer>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

/** Has the catalog fetched and indexed while the user types. A failure shows at the first real search. */
export function warmUp(): void {
  searcher.run({ query: '' }).catch(() => {});
}

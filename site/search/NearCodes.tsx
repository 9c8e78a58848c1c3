import { type JSX, render } from 'preact';
import { useMemo } from 'preact/hooks';
import { nearIds } from '../../src/catalog/search/near-ids.ts';
import { codeUrl } from '../lib/urls.ts';
import { useOutline } from '../lib/use-outline.ts';
import { useWorker } from '../workers/use-worker.ts';
import { searcher } from './client.ts';
import { Results } from './Results.tsx';

const SHOWN = 5;

function lastPartOf(path: string): string {
  const part =
    path
      .replace(/\/index\.html$|\.html$/, '')
      .split('/')
      .findLast(Boolean) ?? '';
  try {
    return decodeURIComponent(part).slice(0, 80);
  } catch {
    return part.slice(0, 80);
  }
}

/** Reads the end of a dead address as a query, and as a mistyped id. */
function NearCodes({ query }: { query: string }): JSX.Element {
  const work = useWorker(
    searcher,
    useMemo(() => ({ query, limit: SHOWN }), [query]),
  );
  const ids = useOutline().entries.map(({ id }) => id);
  const near = nearIds(ids, query, 8).filter((id) => work.result?.results.every((result) => result.id !== id));
  return (
    <>
      <Results work={work} query={query} />
      {near.length > 0 && (
        <p class="chips">
          Near codes:
          {near.map((id) => (
            <a class="id" href={codeUrl(id)}>
              {id}
            </a>
          ))}
        </p>
      )}
    </>
  );
}

export function showNearCodes(container: HTMLElement): void {
  render(<NearCodes query={lastPartOf(location.pathname)} />, container);
}

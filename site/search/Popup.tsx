import { type JSX, render } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { searchUrl } from '../lib/urls.ts';
import { useWorker } from '../workers/use-worker.ts';
import { searcher, warmUp } from './client.ts';
import { type Pasted, PasteOffer, useOffer } from './PasteOffer.tsx';
import { Results } from './Results.tsx';
import { useArrowKeys, useEnter, useQuery } from './use-search-box.ts';

const SHOWN = 6;

/** Open while the user is in the search form. */
function useIsOpen(input: HTMLInputElement): boolean {
  const [isOpen, setOpen] = useState(document.activeElement === input);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const follow = (event: Event): void => setOpen(Boolean(input.form?.contains(event.target as Node)));
    for (const type of ['focusin', 'pointerdown', 'input'])
      document.addEventListener(type, follow, { signal: listening.signal });
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape') return;
      input.focus();
      setOpen(false);
    };
    input.form?.addEventListener('keydown', closeOnEscape, { signal: listening.signal });
    return () => listening.abort();
  }, [input]);
  return isOpen;
}

function Popup({ input, pasted }: { input: HTMLInputElement; pasted: Pasted | undefined }): JSX.Element | null {
  const query = useQuery(input);
  const offer = useOffer(input, pasted);
  const isOpen = useIsOpen(input);
  const request = useMemo(() => (query.trim() ? { query, limit: SHOWN } : undefined), [query]);
  const work = useWorker(searcher, request);
  useArrowKeys(input, input.form as HTMLElement);
  useEnter(input, () => location.assign(searchUrl({ query: input.value })));
  if (!isOpen || !(offer || request)) return null;
  return (
    <div class="search-popup">
      {offer ? <PasteOffer input={input} pasted={offer} /> : <Results work={work} query={query} />}
      {!offer && (work.result?.total ?? 0) > SHOWN && (
        <a class="all-results" href={searchUrl({ query })} data-result>
          All results, with filters
        </a>
      )}
    </div>
  );
}

export function showPopup(container: HTMLElement, input: HTMLInputElement, text: string | undefined): void {
  warmUp();
  render(<Popup input={input} pasted={text === undefined ? undefined : { text }} />, container);
}

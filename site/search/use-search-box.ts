import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { codeUrl } from '../lib/urls.ts';
import { searcher } from './client.ts';

export function useQuery(input: HTMLInputElement): string {
  const [query, setQuery] = useState(input.value);
  useLayoutEffect(() => {
    const read = (): void => setQuery(input.value);
    input.addEventListener('input', read);
    return () => input.removeEventListener('input', read);
  }, [input]);
  return query;
}

export function setQuery(input: HTMLInputElement, query: string): void {
  input.value = query;
  input.dispatchEvent(new Event('input'));
  input.focus();
}

/** Enter opens the page of a query that is one code. Any other query goes to `otherwise`. */
export function useEnter(input: HTMLInputElement, otherwise: () => void): void {
  useLayoutEffect(() => {
    const submit = async (event: Event): Promise<void> => {
      event.preventDefault();
      const answer = await searcher.run({ query: input.value, limit: 1 }).catch(() => undefined);
      const [first] = answer?.exact ? answer.results : [];
      if (first) location.assign(codeUrl(first.id, first.subcode));
      else otherwise();
    };
    input.form?.addEventListener('submit', submit);
    return () => input.form?.removeEventListener('submit', submit);
  }, [input]);
}

/** The arrow keys move between the box and the results in `area`, and Escape returns to the box. */
export function useArrowKeys(input: HTMLInputElement, area: HTMLElement): void {
  useEffect(() => {
    const move = (event: KeyboardEvent): void => {
      const stops = [input, ...area.querySelectorAll<HTMLElement>('[data-result]')];
      const at = stops.indexOf(event.target as HTMLElement);
      const next = { ArrowDown: stops[at + 1], ArrowUp: stops[at - 1], Escape: at > 0 ? input : undefined }[event.key];
      if (at < 0 || !next) return;
      event.preventDefault();
      next.focus();
    };
    document.addEventListener('keydown', move);
    return () => document.removeEventListener('keydown', move);
  }, [input, area]);
}

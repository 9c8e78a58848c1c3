import { useLayoutEffect } from 'preact/hooks';
import { collect, leaveFor } from './hand-over.ts';

/** The text that another page handed over, or else what this page held when the user left it. */
export function firstText(page: string): string {
  const draft = collect(`${page}-draft`);
  return collect(page) ?? draft ?? '';
}

/** Keeps the text for this tab, so that following a link and coming back loses nothing. */
export function useDraft(page: string, text: string): void {
  useLayoutEffect(() => {
    const keep = (): void => void leaveFor(`${page}-draft`, text);
    addEventListener('pagehide', keep);
    return () => removeEventListener('pagehide', keep);
  }, [page, text]);
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { leaveFor } from '../lib/hand-over.ts';
import { counted } from '../lib/labels.ts';
import { siteUrl } from '../lib/urls.ts';
import { setQuery } from './use-search-box.ts';

/** An object, so that the same text pasted twice is offered twice. */
export interface Pasted {
  text: string;
}

/** The paste, until the user types on. */
export function useOffer(input: HTMLInputElement, pasted: Pasted | undefined): Pasted | undefined {
  const [declined, setDeclined] = useState<Pasted>();
  useLayoutEffect(() => {
    const decline = (): void => setDeclined(pasted);
    input.addEventListener('input', decline);
    return () => input.removeEventListener('input', decline);
  }, [input, pasted]);
  return pasted === declined ? undefined : pasted;
}

export function PasteOffer({ input, pasted }: { input: HTMLInputElement; pasted: Pasted }): JSX.Element {
  const [failed, setFailed] = useState<Pasted>();
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current?.focus(), [pasted]);
  const text = pasted.text.trim();
  const diagnose = (): void =>
    leaveFor('diagnose', pasted.text) ? location.assign(siteUrl('diagnose/')) : setFailed(pasted);
  return (
    <div class="paste-offer">
      <p>
        <strong>You pasted {counted(text.split(/\r\n|[\r\n\u0085]/).length, 'line')}.</strong> If they come from a job
        log, a diagnosis finds the root cause. The text stays in your browser.
      </p>
      {failed === pasted && (
        <p role="alert">
          The browser cannot carry this text over. Paste it on the <a href={siteUrl('diagnose/')}>Diagnose page</a>.
        </p>
      )}
      <div class="toolbar">
        <button type="button" class="primary" ref={button} onClick={diagnose}>
          Diagnose this text
        </button>
        <button
          type="button"
          onClick={() => setQuery(input, text.slice(0, 2000).replace(/\s+/g, ' ').slice(0, input.maxLength))}
        >
          Search for it
        </button>
      </div>
    </div>
  );
}

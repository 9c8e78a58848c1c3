import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Browsers offer navigator.clipboard over HTTPS only, and an intranet host may have none. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

export function CopyButton({ label, text }: { label: string; text: () => string }): JSX.Element {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(''), 3000);
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button
      type="button"
      class="copy"
      onClick={async () => setOutcome((await copy(text())) ? 'Copied' : 'Not allowed')}
    >
      <span class={outcome && 'covered'}>{label}</span>
      <span aria-live="polite">{outcome}</span>
    </button>
  );
}

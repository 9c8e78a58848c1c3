import { onMultilinePaste } from './paste.ts';

/** Search is loaded when its box is first used, which keeps a reference page light. */
export function enableHeaderSearch(): void {
  const container = document.getElementById('search-popup');
  const input = container?.closest('form')?.querySelector('input');
  if (!container || !input) return;
  // One shared load keeps the calls in order, so that the focus cannot undo a paste that came right after it.
  let popup: Promise<typeof import('./Popup.tsx')> | undefined;
  const show = async (text?: string): Promise<void> =>
    (await (popup ??= import('./Popup.tsx'))).showPopup(container, input, text);
  input.addEventListener('focus', () => show(), { once: true });
  if (document.activeElement === input) void show();
  onMultilinePaste(input, show);
}

import { onMultilinePaste } from './paste.ts';

/** Search is loaded when its box is first used, which keeps a reference page light. */
export function enableHeaderSearch(): void {
  const container = document.getElementById('search-popup');
  const input = container?.closest('form')?.querySelector('input');
  if (!container || !input) return;
  const show = async (text?: string): Promise<void> => (await import('./Popup.tsx')).showPopup(container, input, text);
  input.addEventListener('focus', () => show(), { once: true });
  if (document.activeElement === input) void show();
  onMultilinePaste(input, show);
}

/** A search box holds one line, so several are kept out of it and handed to `listener`. */
export function onMultilinePaste(input: HTMLInputElement, listener: (text: string) => void): void {
  input.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n\u0085]/.test(text.trim())) return;
    event.preventDefault();
    listener(text);
  });
}

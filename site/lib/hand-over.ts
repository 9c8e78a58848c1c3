/** Carries a text to another page of this tab. A URL would send it to the web server. */

const keyOf = (page: string): string => `adadiag-for-${page}`;

/** False if the text is too large for the browser's storage, or storage is off. */
export function leaveFor(page: string, text: string): boolean {
  try {
    sessionStorage.setItem(keyOf(page), text);
    return true;
  } catch {
    return false;
  }
}

export function collect(page: string): string | undefined {
  try {
    const text = sessionStorage.getItem(keyOf(page));
    sessionStorage.removeItem(keyOf(page));
    return text ?? undefined;
  } catch {
    return undefined;
  }
}

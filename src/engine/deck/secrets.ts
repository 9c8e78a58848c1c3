import { maskSecrets } from '../secrets.ts';
import { oneEditApart } from './names.ts';

const SECRET_KEYWORDS = ['PASSWORD', 'CIPHER', 'LOGPW'];
const ASSIGNMENT = /(?<![A-Z0-9])([A-Z]{1,9}) {0,8}= {0,8}/gi;
const VALUE = /'(?:[^'\n]|'')*'?|[^\s,]+/y;

/** The cards at fault are the very ones where the keyword may be shortened or misspelt. */
export function isSecretKeyword(word: string): boolean {
  const written = word.toUpperCase();
  const shortened = 'PASSWORD'.startsWith(written) || (written.length > 1 && 'CIPHER'.startsWith(written));
  return (
    written !== '' && (shortened || SECRET_KEYWORDS.some((name) => name === written || oneEditApart(name, written)))
  );
}

/** Like maskSecrets, and also for shortened and misspelt keywords. Columns stay as they are. */
export function maskKeywords(text: string): string {
  let masked = maskSecrets(text);
  for (const match of text.matchAll(ASSIGNMENT)) {
    if (!isSecretKeyword(match[1] ?? '')) continue;
    const start = (VALUE.lastIndex = match.index + match[0].length);
    const length = VALUE.exec(text)?.[0].length ?? 0;
    masked = masked.slice(0, start) + '*'.repeat(length) + masked.slice(start + length);
  }
  return masked;
}

/** A line of a deck, fit to be shown: a secret is hidden even where its equal sign is missing. */
export function maskCard(text: string): string {
  return maskKeywords(text).replace(
    /((?:PASSWORD|CIPHER)(?: {1,8}|(?=['(:])))('[^']*'?|[^\s,=]+)/gi,
    (_, keyword: string, value: string) => keyword + '*'.repeat(value.length),
  );
}

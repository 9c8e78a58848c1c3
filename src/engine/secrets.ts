// The mask is as long as the value, so that columns and carets still point at the right place.
const SECRET = /((?:PASSW(?:O(?:RD?)?)?|CIPH(?:ER?)?)[ \t]{0,8}=[ \t]{0,8})('(?:[^'\n]|'')*'?|"[^"\n]*"?|[^\s,]+)/gi;

/** Hides the values of PASSWORD and CIPHER keywords. */
export function maskSecrets(text: string): string {
  return text.replace(SECRET, (_, keyword: string, value: string) => keyword + '*'.repeat(value.length));
}

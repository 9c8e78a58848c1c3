/** Decides which of the codes that a line seems to hold are real, and what text belongs to each. */
import type { Catalog } from '../../catalog/catalog.ts';
import { type CodeMatch, findCodes, MESSAGE_SHAPE } from '../../catalog/spellings.ts';
import { matchText } from './match-text.ts';

export interface PrintedCode extends CodeMatch {
  /** What stands before the code, back to the code before it. */
  before: string;
  /** What follows the code, without the database id, date and time. */
  text: string;
  dbid?: number;
  node?: string;
}

// IBM's ids: IEF403I, DFHAC2236, $HASP373.
const FOREIGN_ID = /(?<![A-Z0-9])(?:[A-Z]{3,5}\d{3,5}[IEWAD]|DFH[A-Z]{2}\d{4}|\$HASP\d{3})(?![A-Z0-9])/i;
const SYSTEM_MESSAGE =
  /(?<![A-Z])(?:I[A-Z]{2}|EZ[A-Z]|DFH|CSQ|DSN|BPX|GLD|ARC|CEE|CWW|\$HASP)[A-Z]{0,2}\d{3,5}[A-Z]?\b/i;
const OTHER_PROTOCOL = /\b(?:https?|smtp|ftp|ldap|dns|sip|soap|cics|exec|mq|status|resp2)\b|HTTP\/|\b(?:GET|POST) \//i;
const ADABAS_WORD = /adabas|natural|\bdbid\b|\bfnr\b|subrsp|\bisn\b/i;
const MESSAGE_HEAD = /^:? *(?:(\d{5})(?![\d.,])|ADAB\b)? *(?:\d{4}-\d\d-\d\d +\d\d:\d\d:\d\d\b)? *(?:[,:] *)?/i;
const NODE_NAME = /^ +([A-Z$#@][\w$#@-]{0,7}) *: /i;
const MAX_TEXT = 600;

export function codesInLine(catalog: Catalog, body: string, wrapped: boolean): PrintedCode[] {
  const matches = findCodes(body, (id) => catalog.get(id)?.kind === 'message');
  const codes: PrintedCode[] = [];
  let host: PrintedCode | undefined;
  matches.forEach((match, index) => {
    const previous = codes.at(-1);
    const before = body.slice(Math.max(previous?.end ?? 0, match.start - MAX_TEXT), match.start);
    const code = { ...match, before, ...afterCode(catalog, match, body.slice(match.end, match.end + MAX_TEXT)) };
    const next = matches[index + 1];
    // A job may have the name of a message: then a real id comes right after it.
    if (wrapped && match.form === 'message' && next?.form === 'message' && !body.slice(match.end, next.start).trim())
      return;
    // Clients print one response in two spellings.
    if (!isReal(catalog, code, host) || (code.form === 'response' && code.id === previous?.id && isRestated(code)))
      return;
    if (previous) Object.assign(previous, afterCode(catalog, previous, body.slice(previous.end, match.start)));
    codes.push(code);
    host = hasOwnText(catalog, code) ? code : undefined;
  });
  return codes;
}

function afterCode(
  catalog: Catalog,
  { form, id }: CodeMatch,
  after: string,
): Pick<PrintedCode, 'text' | 'dbid' | 'node'> {
  if (form !== 'message')
    return {
      text: after
        .slice(0, MAX_TEXT)
        .replace(/^[,:] */, ' ')
        .trimEnd(),
    };
  // MSGFORM 3 and 4 put the node's name first, but so does a text such as "Keyword: X".
  const named = /^(NET|SIM)/.test(id) ? NODE_NAME.exec(after) : null;
  const ownsLabel = catalog
    .get(id)
    ?.variants.some(({ text }) => text[0]?.toUpperCase().startsWith(`${named?.[1]?.toUpperCase()}:`));
  if (named && !ownsLabel)
    return { text: after.slice(named[0].length, MAX_TEXT).trim(), node: named[1]?.toUpperCase() };
  const [head = '', dbid] = MESSAGE_HEAD.exec(after) ?? [];
  return { text: after.slice(head.length, MAX_TEXT).trim(), ...(dbid && { dbid: Number(dbid) }) };
}

function isRestated({ before }: PrintedCode): boolean {
  return /\( ?$/.test(before);
}

function fitsCatalog(catalog: Catalog, { id, text }: PrintedCode): boolean {
  const templates = catalog.get(id)?.variants.flatMap((variant) => variant.text) ?? [];
  const { fit, score } = matchText(templates, text);
  return fit !== 'none' && score > 0;
}

/** Whether the rest of the line is the code's printed text, rather than a person's sentence. */
function hasOwnText(catalog: Catalog, code: PrintedCode): boolean {
  if (code.form === 'utility-error') return true;
  return (
    code.form === 'message' &&
    (code.dbid !== undefined || !/[a-z]{2} [a-z]+ $/i.test(code.before) || fitsCatalog(catalog, code))
  );
}

/** `host` is the message in whose text the code stands. */
function isReal(catalog: Catalog, code: PrintedCode, host: PrintedCode | undefined): boolean {
  const { form, before, weak } = code;
  if (form === 'message') {
    const inOtherText = (host && (host.dbid !== undefined || fitsCatalog(catalog, host))) || FOREIGN_ID.test(before);
    if (!inOtherText) return !weak || MESSAGE_SHAPE.test(code.id);
    return code.dbid !== undefined || /^NET\w?\d{3,4}$/.test(code.id) || fitsCatalog(catalog, code);
  }
  // The message's own reading decodes what it quotes. A system message after it shows that line breaks were lost.
  const quoted =
    host &&
    !FOREIGN_ID.test(before) &&
    (host.dbid !== undefined || host.form !== 'message' || fitsCatalog(catalog, host));
  if (quoted && (form === 'response' || (form === 'abend' && host.form === 'message') || host.id.startsWith('SIM')))
    return false;
  if (form !== 'response' || !weak) return true;
  const line = `${before} ${code.text}`;
  if (ADABAS_WORD.test(line)) return true;
  return catalog.has(code.id) && !SYSTEM_MESSAGE.test(before) && !OTHER_PROTOCOL.test(line);
}

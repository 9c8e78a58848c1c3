/** Lines that hold no code but say what is running: JCL, echoed cards, title lines. */
import { isUtility, type Job, noteProgram } from './jobs.ts';

const JCL =
  /^[ 01+-]? *(?:\d+ +)?(?:\/\/(?:\*|[A-Z$#@][\w$#@.]* +[A-Z]| )|XX(?:\*|\S* +(?:EXEC|DD|PROC)\b)|\+\+\*|X\/\S)/i;
const TITLE =
  /(?<![A-Z])A ?D ?A((?: [A-Z]){3})(?![A-Z])|^[ 01+-]? *ADA([A-Z]{3}) +(?:V\d|TERMINATED|STARTED|NORMAL END)/i;
const ADARUN_CARD = /^[01+-]? *(ADARUN +[A-Z][A-Z0-9]* *(?:=|,|$).*)/i;
const NETWORK_CARD =
  /^[01+-]? *((?:NODE +[\w$#@-]+|DRIVER +\w{3,4}|LINK +[\w$#@-]+ +\w{3,4})(?: *$| +-? *$| +\d{8} *$|[ ,]+\w+=.*))/i;
const UTILITY_CARD = /^[01+-]? *((ADA[A-Z]{3}) +(?:[A-Z0-9]+(?:[=,].*| +[A-Z0-9]+(?:[=,].*)?)?) *(?:\d{8})? *)$/i;
const SELECTION_CARD =
  /^ *(SELECT|SET GLOBALS|DISPLAY|OUTPUT|END|IF|WITH|TEST|FDTINPUT|STARTING|ENDING|THEN|ELSE|DO|DOEND)\b/i;
// A misspelt first word or a continuation line, in the midst of cards.
const STRAY_CARD = /^ *(?:\*.*|(?:[A-Z][\w$#@-]* +){0,3}[A-Z][A-Z0-9]*=.*)$/i;

const CARD_WITH_REMARK = /^[01+-]? *ADA[A-Z]{3} +(?:[A-Z]+ +)?[A-Z][A-Z0-9]*=\S+( +)\S/i;
// z/VSE's console puts it in front of a partition's lines.
const REPLY_ID = /^\d{1,4} (?=[A-Z])/i;
const CARD_WIDTH = 81;
export const MAX_PRINT_LINE = 256;

export const OTHER_PLATFORM = /%ADA[A-Z]{3}-[IWEF]-[A-Z0-9]+/i;

export function isJcl(body: string, job: Job): boolean {
  if (!JCL.test(body)) return false;
  const isComment = /^[ 01+-]? *(?:\d+ +)?(?:\/\/|XX|\+\+)\*/i.test(body);
  if (!isComment && /\bEXEC +(?:PGM=)?ADARUN\b/i.test(body)) noteProgram(job, 'ADARUN');
  return true;
}

/** A comment card, or a card with a remark, which may well name the code that the card is there to prevent. */
export function isCommentary(body: string, afterCard: boolean): boolean {
  if (afterCard && /^ *\*(?!\*)/.test(body)) return true;
  const gap = CARD_WITH_REMARK.exec(body)?.[1];
  // After one blank, the rest may be a person's sentence about the card.
  return gap !== undefined && (afterCard || gap.length > 1) && body.trim().length <= CARD_WIDTH;
}

/** A title line, letter-spaced or plain, names the program whose output follows. */
export function noteTitle(body: string, job: Job): void {
  const [, spaced, plain] = TITLE.exec(body) ?? [];
  const ending = spaced?.replaceAll(' ', '') ?? plain;
  if (ending && (spaced || isUtility(`ADA${ending.toUpperCase()}`))) noteProgram(job, `ADA${ending}`);
  else if (/\bAdabas +nucleus +session\b.{0,80}\bstatistics|^\W*The +Adabas +nucleus +session *$/i.test(body))
    job.adabas = true;
}

/** The card that a line echoes, if it does. `afterCard` says that the job's last line was one. */
export function readCard(line: string, job: Job, afterCard: boolean): string | undefined {
  const body = line.replace(REPLY_ID, '');
  const adarun = ADARUN_CARD.exec(body)?.[1];
  if (adarun) {
    noteProgram(job, 'ADARUN');
    noteProgram(job, /[ ,]PRO?G?(?:RAM)?=(\w+)/i.exec(adarun)?.[1] ?? 'ADARUN');
    return adarun;
  }
  // The patterns below backtrack over blanks, which is harmless at the length of a print line.
  const isShort = body.length <= MAX_PRINT_LINE;
  const [, card, program = ''] = (isShort && UTILITY_CARD.exec(body)) || [];
  if (card && isUtility(program.toUpperCase())) {
    noteProgram(job, program);
    return card;
  }
  const network = isShort && NETWORK_CARD.exec(body)?.[1];
  if (network && (network.includes('=') || job.adabas)) return network;
  // However malformed, a line in the midst of cards that starts as they do is one: it may be the card at fault.
  const first = /^[01+-]? *((ADA[A-Z]{3})\b(?! +(?:TERMINATED|STARTED|NORMAL|V\d)).*)/i.exec(body);
  if (afterCard && job.programs.has(first?.[2]?.toUpperCase() ?? '')) return first?.[1];
  const isSelection = job.utility === 'ADASEL' && SELECTION_CARD.test(body);
  const namesProgram = /\bPROG=(ADA[A-Z]{3}|NETWRK)\b/i.exec(body)?.[1];
  if (namesProgram) noteProgram(job, namesProgram);
  return isSelection || ((afterCard || namesProgram) && isShort && STRAY_CARD.test(body))
    ? body.trimStart()
    : undefined;
}

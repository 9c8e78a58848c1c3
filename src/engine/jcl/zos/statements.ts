/** The lines of a z/OS member, to statements with their continuations and in-stream data. */
import { remembered } from '../../../catalog/index.ts';
import { CARD_COLUMNS, placeOf } from '../parts.ts';
import type { JclFault, MemberLine, JclPlace } from '../types.ts';
import { parseOperands } from './operands.ts';

/** Column 72 marks a continuation, and is no part of the statement. */
const STATEMENT_COLUMNS = 71;
/** A continuation resumes in this column at the latest, and a value in apostrophes exactly there. */
const RESUME_COLUMN = 16;

/** The operation of the null statement, and of the data for which JES supplies a SYSIN DD. Neither can be written. */
export const NULL_STATEMENT = '(null)';
export const STRAY_DATA = '(data)';

export interface JclStatement {
  /** Its name and operation. */
  at: JclPlace;
  name: string;
  operation: string;
  /** Joined over its continuations, without remarks. */
  operands: string;
  /** In-stream data. */
  data: MemberLine[];
  faults: JclFault[];
}

const HEAD = /^\/\/(?!\*)(\S*)\s*(\S*)\s*/;
const OPERAND_FIELD = /^(?:'[^']*'?|[^\s'])*/;
/** `// DD DSN=X` after a comma is a statement, although it starts as a continuation does. */
const NAMELESS_STATEMENT = /^\/\/\s+(DD|EXEC|PEND|SET|INCLUDE|EXPORT|IF|ELSE|ENDIF)(\s|$)/;
/** These have no operands, so whatever follows is a remark. */
const WITHOUT_OPERANDS = ['PEND', 'ELSE', 'ENDIF', 'ENDCNTL'];

const fieldOf = ({ text }: MemberLine): string => text.slice(0, STATEMENT_COLUMNS);
const isComment = ({ text }: MemberLine): boolean => text.startsWith('//*');
const isQuoteOpen = (text: string): boolean => text.split("'").length % 2 === 0;

class Scanner {
  readonly statements: JclStatement[] = [];
  readonly #lines: MemberLine[];
  #next = 0;

  constructor(lines: MemberLine[]) {
    this.#lines = lines;
    for (let line; (line = lines[this.#next]);) {
      const isControl = /^\/[/*]/.test(line.text);
      if (!isControl && line.text.trim()) this.#add(line, '', STRAY_DATA).data = this.#takeUntil(/^\/[/*]/);
      else {
        this.#next++;
        if (line.text.startsWith('//') && !isComment(line)) this.#readStatement(line);
      }
    }
  }

  #add(line: MemberLine, name: string, operation: string, length?: number): JclStatement {
    const statement = { at: placeOf(line, 0, length), name, operation, operands: '', data: [], faults: [] };
    this.statements.push(statement);
    return statement;
  }

  #readStatement(line: MemberLine): void {
    const [head = '', name = '', operation = ''] = HEAD.exec(fieldOf(line)) ?? [];
    const statement = this.#add(line, name, name || operation ? operation : NULL_STATEMENT, head.trimEnd().length);
    if (operation === 'IF') this.#skipCondition(line);
    else if (operation && !WITHOUT_OPERANDS.includes(operation)) this.#readOperands(statement, line, head.length);
    if (operation === 'DD') statement.data = this.#readData(statement.operands);
  }

  /** Takes the next line, past any comments, if it can continue a statement. */
  #takeContinuation(): MemberLine | undefined {
    let at = this.#next;
    while (this.#lines[at]?.text.startsWith('//*')) at++;
    const line = this.#lines[at];
    if (!line || !/^\/\/\s+\S/.test(fieldOf(line)) || NAMELESS_STATEMENT.test(line.text)) return undefined;
    this.#next = at + 1;
    return line;
  }

  #skipCondition(first: MemberLine): void {
    let line: MemberLine | undefined = first;
    while (line && !/\bTHEN\b/.test(fieldOf(line))) line = this.#takeContinuation();
  }

  #readOperands(statement: JclStatement, first: MemberLine, start: number): void {
    let line = first;
    let offset = start;
    let quoted = false;
    for (;;) {
      const piece = this.#pieceOf(statement, line, offset, quoted);
      statement.operands += piece;
      quoted = quoted !== isQuoteOpen(piece);
      if (!quoted && !piece.endsWith(',')) break;
      const next = this.#takeContinuation();
      if (!next) return this.#endEarly(statement, line, offset + piece.length, quoted);
      line = next;
      offset = line.text.slice(2).search(/\S/) + 2;
      if (quoted) offset = Math.min(offset, RESUME_COLUMN - 1);
      else if (offset >= RESUME_COLUMN) {
        statement.faults.push({
          severity: 'warning',
          at: placeOf(line, offset),
          message: `A continuation must begin in columns 4 to ${RESUME_COLUMN}, or the system does not take it as one.`,
          fix: 'Move it to the left.',
        });
      }
    }
    this.#skipRemark(line);
  }

  /** The operands on one line. Those that pass column 71 are read whole, so that one fault draws no others. */
  #pieceOf({ faults }: JclStatement, line: MemberLine, offset: number, quoted: boolean): string {
    const lead = quoted ? "'" : '';
    const read = (text: string): string =>
      (OPERAND_FIELD.exec(lead + text.slice(offset))?.[0] ?? '').slice(lead.length);
    const piece = read(fieldOf(line));
    const beyond = line.text.slice(STATEMENT_COLUMNS).trimEnd();
    const goesOn = piece.endsWith(',') || isQuoteOpen(lead + piece);
    const isMark = goesOn && /^\S(\w{0,4}\d{4,8})?$/.test(beyond);
    if (offset + piece.length < STATEMENT_COLUMNS || !/^\S/.test(beyond) || isMark) return piece;
    faults.push({
      severity: 'warning',
      at: placeOf(line, STATEMENT_COLUMNS, beyond.length),
      message: `The statement runs past column ${STATEMENT_COLUMNS}, and the system does not read the rest.`,
      fix: 'Break it after a comma, and go on in the next line.',
    });
    return read(line.text.slice(0, 2 * CARD_COLUMNS));
  }

  #endEarly(statement: JclStatement, line: MemberLine, end: number, quoted: boolean): void {
    // A null statement in the place of a continuation only ends the operands.
    if (!quoted && /^\/\/\s*$/.test(this.#lines[this.#next]?.text.slice(0, CARD_COLUMNS) ?? '')) return;
    const stranded = /^(?:\s[A-Z]+=(?:'[^']*'|[^\s'])*)+/.exec(fieldOf(line).slice(end))?.[0];
    const at = placeOf(line, end - 1, 1);
    if (stranded) {
      statement.operands += stranded.replace(/,\s/g, ',').trimStart();
      if (statement.operands.endsWith(',')) statement.operands = statement.operands.slice(0, -1);
      const message =
        'A blank follows this comma, so the system takes the rest for a remark and expects a continuation.';
      statement.faults.push({ severity: 'warning', id: 'IEFC621I', at, message, fix: 'Take the blank out.' });
      return;
    }
    const mark = quoted ? 'apostrophe' : 'comma';
    statement.faults.push({
      severity: 'error',
      id: 'IEFC621I',
      at,
      message: `The statement ends with an open ${mark}, but no continuation follows.`,
      fix: `${quoted ? 'Close the apostrophe' : 'Remove the comma'}, or add the line that is missing.`,
    });
  }

  /** A mark in column 72 after whole operands continues the remark. */
  #skipRemark(last: MemberLine): void {
    const isMarked = ({ text }: MemberLine): boolean => /^.{71}\S/.test(text);
    let line: MemberLine | undefined = last;
    while (line && isMarked(line)) line = this.#takeContinuation();
  }

  #readData(operands: string): MemberLine[] {
    const { positional, keywords } = parseOperands(operands);
    if (positional !== '*' && positional !== 'DATA') return [];
    const delimiter = keywords.get('DLM') || '/*';
    const data = this.#takeUntil({
      test: (text) => text.startsWith(delimiter) || (positional === '*' && text.startsWith('//')),
    });
    if (this.#lines[this.#next]?.text.startsWith(delimiter)) this.#next++;
    return data;
  }

  #takeUntil(end: { test(text: string): boolean }): MemberLine[] {
    const from = this.#next;
    while (this.#next < this.#lines.length && !end.test(this.#lines[this.#next]?.text ?? '')) this.#next++;
    return this.#lines.slice(from, this.#next);
  }
}

/** A procedure is scanned once, however often it is called. */
export const statementsOf = remembered((lines: MemberLine[]): JclStatement[] => new Scanner(lines).statements);

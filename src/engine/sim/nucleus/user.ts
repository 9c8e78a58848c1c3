import type { Refusal } from '../call.ts';
import type { Timer } from '../clock.ts';
import type { CallSpec } from '../scenario/schema.ts';

export interface Transaction {
  startedAt: number;
  timer: Timer | undefined;
  /** Its first block on Work part 1, once it has updated. */
  firstBlock: number | undefined;
  undo: (() => void)[];
}

/** A user queue element. */
export interface User {
  /** The user's system and name. */
  readonly key: string;
  readonly name: string;
  readonly mode: CallSpec['mode'];
  readonly etid: string | undefined;
  /** The file that its OP named. */
  readonly file: number | undefined;
  readonly held: Set<string>;
  /** Absent in ET status. */
  transaction: Transaction | undefined;
  /** The record that its command waits for. */
  waitingFor: string | undefined;
  /** Why it was backed out; its next command is told. */
  notice: Refusal | undefined;
  lastActive: number;
  idleTimer: Timer | undefined;
}

export const isSole = (mode: User['mode']): boolean => mode === 'exclusive' || mode === 'utility';

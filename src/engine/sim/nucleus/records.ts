import { type Call, type Refusal, refusal } from '../call.ts';
import { required } from '../settings.ts';
import type { DatabaseFile } from './database.ts';
import { recordName } from './hold-queue.ts';
import type { Nucleus } from './nucleus.ts';
import type { User } from './user.ts';

/** The command cannot go on until another user lets go of this record. */
export interface Blocked {
  record: string;
  user: User;
}
export type Outcome = Refusal | Blocked | undefined;

const READS = ['L1', 'L2', 'L3', 'L9', 'LF', 'S1', 'S2'];
const HOLDS = ['L4', 'L5', 'L6', 'S4', 'HI'];
const UPDATES = ['A1', 'E1', 'N1', 'N2'];
export const FILE_COMMANDS = [...READS, ...HOLDS, ...UPDATES, 'RI'];
/** The commands that name their record by ISN. */
const BY_ISN = ['L1', 'L4', 'A1', 'E1'];

function checkFile(nucleus: Nucleus, user: User, number: number, command: string): Refusal | undefined {
  const file = nucleus.database.files.get(number);
  if (number === 0) return refusal(17, command === 'E1' ? 6 : 4, '0 is no file number');
  if (!file) return refusal(17, command === 'LF' ? 11 : 5, `file ${number} is not loaded`);
  if (file.locked) return refusal(17, 12, `file ${number} was locked with LOCKF`);
  if (READS.includes(command)) return undefined;
  if (nucleus.readOnly) return refusal(22, 3, `${command} was sent to a nucleus with READONLY=YES`, 'ADARUN.READONLY');
  if (user.mode === 'access') {
    return user.file === number && UPDATES.includes(command)
      ? refusal(19, 0, `${user.name} opened file ${number} for access only`)
      : refusal(22, 2, `${user.name} is an access-only user, who cannot send ${command}`);
  }
  for (const other of nucleus.sessions.soleUsers) {
    if (other === user || other.file !== number) continue;
    return refusal(
      17,
      other.mode === 'exclusive' ? 10 : 5,
      `${other.name} has file ${number} open in ${other.mode} mode`,
    );
  }
  return undefined;
}

function hold({ sessions, settings }: Nucleus, user: User, record: string, call: Call): Outcome {
  const { holds } = sessions;
  const holder = holds.holderOf(record);
  if (holder === user) return undefined;
  if (holder) {
    const held = `${holder.name} holds ${record}`;
    if (!call.spec.wait) return refusal(145, 0, `${held}, and ${user.name} asked not to wait`);
    return holds.wouldDeadlock(user, record)
      ? refusal(145, 9, `deadlock: ${held} and waits for ${user.name}`)
      : { record, user };
  }
  const most = required(settings, 'NISNHQ');
  if (user.held.size >= most) {
    return refusal(47, 0, `${user.name} already holds ${user.held.size} records, NISNHQ=${most}`, 'ADARUN.NISNHQ');
  }
  if (!holds.gauge.fits()) {
    const full = `${holds.gauge.used} of ${holds.gauge.size} hold queue elements in use, NH=${holds.gauge.size}`;
    return call.command![0] === 'N' ? refusal(145, 0, full, 'ADARUN.NH') : sessions.backOut(user, 1, full, 'ADARUN.NH');
  }
  sessions.begin(user);
  holds.take(user, record);
  return undefined;
}

/** Writes the protection data of an update, and makes room on Work part 1 or fails for lack of it. */
function protect(nucleus: Nucleus, user: User, bytes: number): Refusal | undefined {
  const { sessions } = nucleus;
  const { work } = sessions;
  const span = (writer: User): string =>
    `spans ${work.spanOf(writer)} of ${work.size} blocks of Work part 1, LP=${work.size}`;
  work.write(user, sessions.begin(user), bytes);
  if (work.used > work.size) {
    const oldest = work.oldest!;
    const why =
      oldest.mode === 'update' ? 'one update filled the rest' : `a user in ${oldest.mode} mode cannot be backed out`;
    nucleus.overflow(`the open work of ${oldest.name} ${span(oldest)}, and ${why}`);
    return undefined;
  }
  let own: Refusal | undefined;
  for (const writer of work.endangering().filter(({ mode }) => mode === 'update')) {
    const notice = sessions.backOut(writer, 15, `it ${span(writer)}`, 'ADARUN.LP');
    if (writer === user) own = notice;
    else writer.notice = notice;
  }
  return own;
}

function update(nucleus: Nucleus, user: User, file: DatabaseFile, isn: number, call: Call): Refusal | undefined {
  if (call.command !== 'A1') {
    const exists = call.command !== 'E1';
    file.set(isn, exists);
    nucleus.sessions.begin(user).undo.push(() => file.set(isn, !exists));
  }
  return protect(nucleus, user, call.spec.bytes);
}

function checkIsn(file: DatabaseFile, isn: number, command: string, record: string): Refusal | undefined {
  if (command === 'N2' && file.has(isn)) return refusal(113, 0, `${record} is already taken`);
  if (isn === 0 && (command === 'N2' || command === 'HI')) return refusal(113, 0, `${command} needs an ISN above 0`);
  if (BY_ISN.includes(command) && !file.has(isn)) return refusal(113, 0, `there is no record with ${record}`);
  return /^L[2356]$/.test(command) && isn > file.topIsn ? refusal(3, 0, `the file ends before ${record}`) : undefined;
}

export function runFileCommand(nucleus: Nucleus, user: User, call: Call): Outcome {
  const command = call.command!;
  const number = call.spec.file ?? user.file ?? nucleus.database.files.keys().next().value ?? 1;
  const refused = checkFile(nucleus, user, number, command);
  if (refused) return refused;
  const file = nucleus.database.files.get(number)!;
  const isn = command === 'N1' ? file.topIsn + 1 : call.isn;
  const record = recordName(number, isn);
  if (command === 'RI') return void nucleus.sessions.holds.release(user, record);
  const wrongIsn = checkIsn(file, isn, command, record);
  if (wrongIsn || READS.includes(command)) return wrongIsn;
  // With exclusive control nothing needs to be held.
  if (user.mode === 'update') {
    if (command === 'A1' && !call.spec.hold && !user.held.has(record)) {
      return refusal(144, 0, `${user.name} updates ${record} without holding it`);
    }
    const notHeld = hold(nucleus, user, record, call);
    if (notHeld) return notHeld;
  }
  return UPDATES.includes(command) ? update(nucleus, user, file, isn, call) : undefined;
}

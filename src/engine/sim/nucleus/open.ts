import { type Call, type Refusal, refusal } from '../call.ts';
import type { Nucleus } from './nucleus.ts';
import { isSole, type User } from './user.ts';

export function checkUserQueue({ sessions: { gauge } }: Nucleus): Refusal | undefined {
  if (gauge.fits()) return undefined;
  return refusal(72, 7, `${gauge.used} of ${gauge.size} user queue elements in use, NU=${gauge.size}`, 'ADARUN.NU');
}

function checkSharing({ mode, file }: Call['spec'], other: User): Refusal | undefined {
  if (other.file !== file) return undefined;
  const reason = `${other.name} has file ${file} open in ${other.mode} mode`;
  if (isSole(mode) && other.mode !== 'access') return refusal(48, 9, reason);
  if (mode === 'utility') return refusal(48, 10, reason);
  const conflicts = other.mode === 'utility' || (other.mode === 'exclusive' && mode === 'update');
  return conflicts ? refusal(48, 2, reason) : undefined;
}

function checkOpen(nucleus: Nucleus, { spec }: Call): Refusal | undefined {
  const { etid, file, mode } = spec;
  if (isSole(mode) && nucleus.readOnly) {
    return refusal(148, 1, 'exclusive control was asked of a nucleus with READONLY=YES', 'ADARUN.READONLY');
  }
  if (file !== undefined) {
    const loaded = nucleus.database.files.get(file);
    if (!loaded) return refusal(17, 5, `file ${file} is not loaded`);
    if (loaded.locked) return refusal(48, 1, `file ${file} was locked with LOCKF`);
  }
  const { users, soleUsers } = nucleus.sessions;
  for (const other of etid !== undefined || isSole(mode) ? users.values() : soleUsers) {
    if (etid !== undefined && other.etid === etid)
      return refusal(48, 8, `${other.name} already has the user id ${etid}`);
    const refused = file === undefined ? undefined : checkSharing(spec, other);
    if (refused) return refused;
  }
  return checkUserQueue(nucleus);
}

/** The OP command. A user who is open already is closed first. */
export function openUser(nucleus: Nucleus, call: Call): Refusal | undefined {
  const { sessions } = nucleus;
  const old = sessions.find(call);
  if (old) sessions.close(old);
  if (old?.transaction) return sessions.backOut(old, 63, 'it sent OP before ending the transaction');
  const refused = checkOpen(nucleus, call);
  if (!refused) sessions.open(call);
  return refused;
}

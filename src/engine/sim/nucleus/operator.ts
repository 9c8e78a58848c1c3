import { ABEND } from '../job.ts';
import { DISPLAYS } from './displays.ts';
import type { Nucleus } from './nucleus.ts';

type Handler = (nucleus: Nucleus, value: string) => void;

function refuse({ job }: Nucleus, id: string, reason: string, like?: string, command?: string): void {
  job.report(id, `the command was rejected: ${reason}`, { command }, undefined, { like });
}

/** No command may end the session during an online save. */
function ending(end: (nucleus: Nucleus) => void): (nucleus: Nucleus) => void {
  return (nucleus) => {
    const save = nucleus.database.entries('save').find(({ running }) => running);
    if (save) return refuse(nucleus, 'ADAN47', `${save.job.name} is saving the database`, 'DUMP-DB');
    nucleus.job.print('ADAN42');
    end(nucleus);
  };
}

function setLock(locked: boolean): Handler {
  return (nucleus, value) => {
    const file = nucleus.database.files.get(Number(value));
    if (!file) return refuse(nucleus, 'ADAN48', `file ${value} is not loaded`, 'not loaded');
    const user = [...nucleus.sessions.users.values()].find(
      (one) => one.file === Number(value) || [...one.held].some((record) => record.endsWith(` ${Number(value)}`)),
    );
    if (locked && user) return refuse(nucleus, 'ADAN48', `${user.name} is using file ${value}`, 'in use');
    file.locked = locked;
    nucleus.job.print('ADAN41');
  };
}

function setLimit(name: string): Handler {
  return (nucleus, value) => {
    const { job, settings, sessions } = nucleus;
    const { min, max } = job.world.catalog.get(`ADARUN.${name}`)?.parameter ?? {};
    if (!/^\d+$/.test(value) || Number(value) < Number(min) || Number(value) > Number(max)) {
      return refuse(nucleus, 'ADAN43', `${name} takes ${min} to ${max}`, undefined, `${name}=${value}`);
    }
    settings[name] = { value: Number(value), origin: 'card' };
    for (const user of sessions.users.values()) {
      sessions.watchTransaction(user);
      sessions.watchIdle(user);
    }
    job.print('ADAN41');
  };
}

function setMode(name: string, mode: 'readOnly' | 'utilityOnly'): Handler {
  return (nucleus, value) => {
    if (value !== 'YES' && value !== 'NO')
      return refuse(nucleus, 'ADAN43', `${name} takes YES or NO`, undefined, `${name}=${value}`);
    nucleus[mode] = value === 'YES';
    nucleus.enterDib();
    nucleus.job.print('ADAN41');
  };
}

function stopUser(nucleus: Nucleus, name: string): void {
  const users = [...nucleus.sessions.users.values()].filter((user) => user.name === name);
  if (!users.length) return refuse(nucleus, 'ADAN45', `no user is named ${name}`);
  for (const user of users) nucleus.sessions.stop(user, 'the operator stopped it with STOPU');
  nucleus.job.print('ADAN41');
}

/** A key that ends in `=` takes a value. */
const COMMANDS = new Map<string, Handler>(
  Object.entries({
    ...DISPLAYS,
    ADAEND: ending((nucleus) => nucleus.beginEnd()),
    HALT: ending(({ job }) => job.end()),
    CANCEL: ending(({ job }) => job.abend(ABEND.cancelled, 'the operator cancelled the session')),
    'LOCKF=': setLock(true),
    'UNLOCKF=': setLock(false),
    'READONLY=': setMode('READONLY', 'readOnly'),
    'UTIONLY=': setMode('UTIONLY', 'utilityOnly'),
    'STOPU=': stopUser,
    ...Object.fromEntries(['CT', 'TT', 'TNAA', 'TNAE', 'TNAX'].map((name) => [`${name}=`, setLimit(name)])),
  }),
);

const keyOf = (text: string): string => text.replace(/=.*/, '=');

export const isNucleusCommand = (text: string): boolean => COMMANDS.has(keyOf(text));

export function runOperatorCommand(nucleus: Nucleus, text: string): void {
  nucleus.job.print('ADAN51', { command: text }, { like: 'Operator' });
  const handler = COMMANDS.get(keyOf(text));
  if (handler) handler(nucleus, text.slice(keyOf(text).length));
  else refuse(nucleus, 'ADAN43', `the simulated nucleus does not know ${text}`, undefined, text);
}

import { isOn, numberOf, type Settings } from '../deck/index.ts';
import { timestampOf } from './format.ts';
import type { Job } from './job.ts';
import { padded } from './texts.ts';

const SEVERITY_LETTERS = { info: 'I', warning: 'W', error: 'E' };
/** Where the printed letter is known, and is not the one that the severity suggests. */
const KNOWN_LETTERS: Record<string, string> = { NET0001: 'I', NET0002: 'I', NET0404: 'E' };

/** The four layouts of MSGFORM. A value that has no meaning prints as the default does. */
function netWorkPrefix(job: Job, id: string, settings: Settings): string {
  const letter = KNOWN_LETTERS[id] ?? SEVERITY_LETTERS[job.world.catalog.get(id)!.severity];
  const node = job.checked.network?.node?.name ?? '';
  switch (numberOf(settings, 'MSGFORM')) {
    case 1:
      return id;
    case 3:
      return `${id}${letter} ${node.padEnd(8)}:`;
    case 4:
      return `${id}${letter} ${node}:`;
    default:
      return `${id}${letter}:`;
  }
}

function layOut(job: Job, id: string, text: string): string {
  if (id.startsWith('SIM')) return `${id} ${text}`;
  const [, family, number = ''] = /^([A-Z]+)-(\d+)$/.exec(id) ?? [];
  if (family === 'PARM') return `PARM-ERROR ${padded(Number(number), 3)} detected during system open`;
  if (family === 'ADARUN') return `ADARUN ERROR ${number} ${text}`;
  if (family) return `ERROR-${number} ${text}`;
  if (/^NET\d/.test(id)) return `${netWorkPrefix(job, id, job.nodeSettings)} ${text}`;
  if (id.startsWith('ADAN')) {
    return `${id} ${job.dbid} ${timestampOf(job.world.seconds).slice(0, 19).replace('T', ' ')} ${text}`;
  }
  // A node prints the messages of the router interface under its own prefix.
  return `${job.checked.kind === 'network' ? id.replace(/^ADAM/, 'NETM') : id} ${text}`;
}

/** A message as the job's program prints it: its id in the real spelling, and what stands between id and text. */
export function spell(job: Job, id: string, text: string): string {
  const line = layOut(job, id, text).trimEnd();
  const isUpper = isOn(job.nodeSettings, 'UCMSG') || String(job.checked.adarun.MSGCONSL?.value).startsWith('U');
  return isUpper ? line.toUpperCase() : line;
}

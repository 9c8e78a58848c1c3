import { hexUserId, USER_JOB } from '../call.ts';
import { SECOND } from '../clock.ts';
import { timestampOf } from '../format.ts';
import { required } from '../settings.ts';
import type { Nucleus } from './nucleus.ts';

const USER_TYPES = { access: 'A', update: 'E', exclusive: 'X', utility: 'U' };
const FURTHER_PARAMETERS = ['NU', 'NAB', 'LU', 'LP', 'NISNHQ', 'CT', 'TT', 'TNAA', 'TNAE', 'TNAX'];

function showUsers({ job, sessions }: Nucleus): void {
  if (!sessions.users.size) job.print('ADAN10');
  for (const { name, mode, lastActive } of sessions.users.values()) {
    const seconds = Math.floor((job.world.clock.now - lastActive) / SECOND);
    const values = { user: name, job: USER_JOB, type: USER_TYPES[mode], seconds };
    job.print('ADAN11', { ...values, terminal: name.slice(0, 8), 'terminal-hex': hexUserId(name) });
  }
}

function showHolds({ job, sessions }: Nucleus): void {
  if (!sessions.holds.gauge.used) job.print('ADAN07');
  for (const { name, held } of sessions.users.values()) {
    for (const record of held) {
      const [isn, file] = record.match(/\d+/g)!;
      job.print('ADAN08', { file, isn, user: name });
    }
  }
}

function showDib({ job, database }: Nucleus): void {
  if (!database.dib.size) job.print('ADAN25', {}, { like: 'empty' });
  for (const entry of database.dib) {
    const values = { job: entry.job.name, 'start-time': timestampOf(entry.since).slice(11, 19), user: entry.job.order };
    job.print('ADAN25', values, { like: 'JOBNAME' });
  }
}

function showHighWaterMarks({ job, queue, sessions }: Nucleus): void {
  job.print('ADAN28', {}, { like: 'High water' });
  const pools = { AB: queue.buffers, CQ: queue.elements, HQ: sessions.holds.gauge, UQ: sessions.gauge };
  for (const [name, { size, used, peak }] of Object.entries(pools)) {
    job.print('ADAN28', { size, current: used, highest: peak }, { like: '{highest}', choose: [name] });
  }
}

function showParameters({ job, settings }: Nucleus): void {
  const [nc, nh, nt] = ['NC', 'NH', 'NT'].map((name) => required(settings, name));
  job.print('ADAN16', {
    nc,
    nh,
    nt,
    more: FURTHER_PARAMETERS.map((name) => ` ${name}=${required(settings, name)}`).join(','),
  });
}

function showLockedFiles({ job, database }: Nucleus): void {
  const files = [...database.files].filter(([, { locked }]) => locked).map(([number]) => number);
  job.print('ADAN30', { files: files.join(',') }, { like: files.length ? 'FILES=' : 'No files' });
}

export const DISPLAYS: Record<string, (nucleus: Nucleus) => void> = {
  DNC: ({ job, queue }) => job.print('ADAN13', { count: queue.elements.used }),
  DNH: ({ job, sessions }) => job.print('ADAN06', { count: sessions.holds.gauge.used }),
  DNU: ({ job, sessions }) => job.print('ADAN09', { count: sessions.gauge.used }),
  DUQ: showUsers,
  DHQ: showHolds,
  DDIB: showDib,
  DRES: showHighWaterMarks,
  DPARM: showParameters,
  DLOCKF: showLockedFiles,
};

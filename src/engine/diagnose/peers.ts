/** A cluster nucleus may print its NUCID in the place of the database id, and then seems to serve another database. */
import { markOf } from '../log/index.ts';
import type { Incident } from './incident.ts';
import { isLongBefore, MINUTE } from './order.ts';
import type { JobRun } from './runs.ts';

const MEMBER_HAS_FAILED = 'ADAX01';
/** Our own limit for how soon a cluster misses a member. */
const SOON = 2 * MINUTE;

/** The live cluster nuclei of other numbers that missed a member just as a nucleus of this database died. */
export function possiblePeers({ runs, order }: Incident, dbid: number | undefined): JobRun[] {
  const nuclei = [...runs.values()].filter(({ kind }) => kind === 'nucleus');
  const deaths = nuclei.flatMap((run) =>
    run.dbid === dbid && run.active && run.end?.how === 'badly' ? run.end.at : [],
  );
  const missedOne = ({ trouble }: JobRun): boolean =>
    trouble
      .filter(({ meaning }) => meaning.id === MEMBER_HAS_FAILED)
      .flatMap((group) => [order.first(group), order.last(group)])
      .some((at) => deaths.some((death) => !isLongBefore(death, at, SOON) && !isLongBefore(at, death, SOON)));
  const isNumberOfDatabase = (number: number | undefined): boolean =>
    nuclei.some((run) => run.dbid === number && markOf(run.job, 'starting'));
  return nuclei.filter(
    (run) => run.dbid && run.dbid !== dbid && !run.end && missedOne(run) && !isNumberOfDatabase(run.dbid),
  );
}

export function peerNotes(incident: Incident): string[] {
  const runs = [...incident.runs.values()];
  if (!runs.some(({ job }) => job.cluster)) return [];
  const dbids = new Set(runs.flatMap(({ dbid, end }) => (dbid && end?.how === 'badly' ? dbid : [])));
  return [...dbids].flatMap((dbid) =>
    possiblePeers(incident, dbid).map(
      (peer) =>
        `${peer.label || 'A cluster nucleus'} missed a member just as a nucleus of database ${dbid} died. The number ${peer.dbid} in its lines may be its NUCID, and database ${dbid} may then be up. Its cards tell.`,
    ),
  );
}

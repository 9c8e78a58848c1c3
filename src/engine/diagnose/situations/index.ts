/** What the other jobs of a log show about a failure: who was running, who had died, who had been shut down. */
import { type Catalog, remembered } from '../../../catalog/index.ts';
import { mayBeSameJob } from '../../log/index.ts';
import { dbidOf, type Incident, mayBeSameDatabase, type Settled, troubleIn } from '../incident.ts';
import type { JobRun } from '../runs.ts';
import { deathBeforeRestart, NO_ROOM_TO_RESTART } from './failed-restarts.ts';
import { fullPool, responsesToFullPools } from './full-pools.ts';
import { deadNode, deadNucleus, liveNucleus } from './outages.ts';
import { deadOwner, laterOwner, liveOwner, namesake } from './same-id.ts';
import type { Scene, Situation, Situations } from './scene.ts';
import { deadUtility, failedCopy, runningUtility, waitingCopy } from './utility-jobs.ts';

export { adviseFromRestart } from './failed-restarts.ts';
export type { Situation, Situations };

interface Rule {
  name: string;
  /** `RSP-48/1` is that subcode, `RSP-48/` none, and `RSP-48` any. */
  codes: string[];
  find(scene: Scene): Situation | undefined | false;
}

const MEETS_A_NUCLEUS = ['PARM-23', 'PARM-26', 'PARM-34', 'PARM-56', 'ADAM98', 'UTIL-093'];
const MEETS_A_UTILITY = [
  ...['PARM-25', 'PARM-38', 'UTIL-068', 'UTIL-089', 'UTIL-090', 'UTIL-091', 'UTIL-092', 'UTIL-103'],
  ...['RSP-17/5', 'RSP-48/', 'RSP-48/1', 'RSP-48/2', 'RSP-48/3', 'RSP-48/5', 'RSP-48/9', 'RSP-48/10', 'RSP-148/4'],
];
const NEEDS_A_COPIED_LOG = ['ADAN05', 'ADAX74', 'UEX12F', 'PARM-43', 'PARM-52'];
const FAILS_TO_RESTART = [NO_ROOM_TO_RESTART, 'PARM-31', 'ABEND-15', 'ABEND-24'];
const FINDS_NOBODY = ['RSP-148', 'RSP-224'];
/** With these subcodes a nucleus itself has answered. */
const ANSWERED = ['RSP-148/1', 'RSP-148/2', 'RSP-148/4', 'RSP-148/15'];

const hasCode = ({ meaning: { id, subcode } }: Settled, codes: string[]): boolean =>
  codes.includes(id) || codes.includes(`${id}/${subcode ?? ''}`);

const findsNobody = (find: (scene: Scene) => Situation | undefined) => (scene: Scene) =>
  !hasCode(scene.group, ANSWERED) && find(scene);

/** The first that applies holds. */
const rulesFor = remembered((catalog: Catalog): Rule[] => [
  { name: 'Another nucleus was running', codes: MEETS_A_NUCLEUS, find: liveOwner },
  { name: 'A nucleus had died', codes: MEETS_A_NUCLEUS, find: deadOwner },
  { name: 'Another nucleus may have been running', codes: MEETS_A_NUCLEUS, find: laterOwner },
  { name: 'What killed the nucleus stopped its restart', codes: FAILS_TO_RESTART, find: deathBeforeRestart },
  { name: 'A utility was running', codes: MEETS_A_UTILITY, find: runningUtility },
  { name: 'A utility had died', codes: MEETS_A_UTILITY, find: deadUtility },
  { name: 'The copy of the log had failed', codes: NEEDS_A_COPIED_LOG, find: failedCopy },
  { name: 'The copy of the log had not finished', codes: ['UEX12F', 'PARM-52'], find: waitingCopy },
  { name: 'Another database has the same id', codes: ['ADAN47'], find: namesake },
  { name: 'A pool of the nucleus was full', codes: responsesToFullPools(catalog), find: fullPool },
  { name: 'The nucleus was down', codes: FINDS_NOBODY, find: findsNobody(deadNucleus) },
  { name: 'A node was down', codes: FINDS_NOBODY, find: findsNobody(deadNode) },
  { name: 'The nucleus was up all along', codes: ['RSP-148'], find: findsNobody(liveNucleus) },
]);

/** The jobs of a failure's database, without the one that printed it. */
export function othersBeside(incident: Incident, group: Settled): JobRun[] {
  const dbid = dbidOf(incident, group);
  const isItself = (run: JobRun): boolean =>
    run.job === group.job
      ? group.form !== 'response'
      : run.kind === 'nucleus' && !run.active && group.form !== 'response' && mayBeSameJob(run.job, group.job);
  return [...incident.runs.values()].filter((run) => mayBeSameDatabase(run.dbid, dbid) && !isItself(run));
}

export function findSituations(incident: Incident): Situations {
  const situations: Situations = new Map();
  for (const group of troubleIn(incident)) {
    const rules = rulesFor(incident.catalog).filter(({ codes }) => hasCode(group, codes));
    if (rules.length === 0) continue;
    const others = othersBeside(incident, group).filter((run) => run.job !== group.job || run.kind === 'nucleus');
    const scene = { incident, group, others, from: incident.order.earliest(group), to: incident.order.first(group) };
    const situation = rules.reduce<Situation | undefined>(
      (found, rule) => found ?? (rule.find(scene) || undefined),
      undefined,
    );
    if (situation) situations.set(group, situation);
  }
  return situations;
}

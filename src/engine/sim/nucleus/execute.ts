import { isOn } from '../../deck/index.ts';
import { type Call, type Refusal, refusal } from '../call.ts';
import type { Nucleus } from './nucleus.ts';
import { checkUserQueue, openUser } from './open.ts';
import { FILE_COMMANDS, type Outcome, runFileCommand } from './records.ts';

const SESSION_COMMANDS = ['OP', 'CL', 'ET', 'BT', 'RC', 'RE', 'C1', 'C5'];

/** Whether the nucleus takes the call at all, in its present mode. */
export function checkAccess(nucleus: Nucleus, call: Call): Refusal | undefined {
  const { id, sessions, utilityOnly, ending, exclusiveUtility } = nucleus;
  if (!ending && !utilityOnly && !exclusiveUtility) return undefined;
  const user = sessions.find(call);
  if (ending && !user?.transaction) {
    return refusal(148, 3, `ADAEND is under way on database ${id}, and only users in a transaction are served`);
  }
  if (exclusiveUtility) return refusal(148, 4, `${exclusiveUtility.name} has exclusive control of database ${id}`);
  const isPrivileged = (call.command === 'OP' ? call.spec.mode : user?.mode) === 'utility';
  if (!utilityOnly || isPrivileged || user?.transaction) return undefined;
  const reason = `database ${id} serves only utilities, UTIONLY=YES`;
  return call.command === 'OP' ? refusal(48, 11, reason, 'ADARUN.UTIONLY') : refusal(148, 2, reason, 'ADARUN.UTIONLY');
}

/** What a thread does with a call. A call without a command only takes its time. */
export function execute(nucleus: Nucleus, call: Call): Outcome {
  const { command } = call;
  if (!command) return undefined;
  if (!SESSION_COMMANDS.includes(command) && !FILE_COMMANDS.includes(command)) {
    return refusal(22, 1, `${command} is no command that the simulated nucleus knows`);
  }
  const { sessions } = nucleus;
  let user = sessions.find(call);
  if (user) user.lastActive = nucleus.job.world.clock.now;
  const notice = sessions.takeNotice(call);
  if (command === 'OP') return openUser(nucleus, call);
  if (notice) return notice;
  if (!user) {
    const refused = isOn(nucleus.settings, 'OPENRQ')
      ? refusal(9, 66, `${call.user} sent ${command} without OP first, OPENRQ=YES`, 'ADARUN.OPENRQ')
      : checkUserQueue(nucleus);
    if (refused) return refused;
    user = sessions.open(call);
  }
  if (FILE_COMMANDS.includes(command)) return runFileCommand(nucleus, user, call);
  if (command === 'CL') sessions.close(user);
  if (command === 'CL' || command === 'ET') sessions.commit(user);
  if (command === 'BT') sessions.rollBack(user);
  return undefined;
}

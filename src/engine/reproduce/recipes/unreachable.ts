/** Response 148 for a database that is down, or that the network does not reach. */
import { type End, layDatabase, layNetwork, linkStatement, type Network } from '../network.ts';
import { act, change, type Recipe, set } from '../recipe.ts';
import { command, jobNamed } from '../scenario.ts';
import type { Stage } from '../stage.ts';

/** The end whose own cards have the value, or else the database's. */
const endWith = (stage: Stage, { near, far }: Network, key: (end: End) => string, value: string): End =>
  stage.says(near.job, key(near), value) ? near : far;

export const UNREACHABLE: Recipe[] = [
  {
    codes: ['RSP-148'],
    cause: 'nucleus-down',
    title: 'The nucleus has ended',
    check: 'The nucleus is not among the active jobs, and callers on its own system fail too.',
    build(stage) {
      const nucleus = layDatabase(stage);
      stage.do(command(10, nucleus, 'ADAEND'), stage.callAt(100));
      return act('Start the nucleus.', { at: 20, start: nucleus.name });
    },
  },
  {
    codes: ['RSP-148/62'],
    cause: 'link-down',
    title: 'The link between the nodes is down',
    check: 'DISPLAY LINKS shows a link that was connected as disconnected, and callers beside the database succeed.',
    build(stage) {
      const { near, far } = layNetwork(stage);
      const next = stage.draft.systems[1]!;
      const pair: [string, string] = [near.system.name, next.name];
      const caller = near.link ? near : far;
      stage.do({ at: 10, cut: pair }, stage.callAt(100));
      const words = `Have the network repaired, then enter CONNECT ${caller.link}. RESTART on the link would do that by itself.`;
      return act(words, { at: 20, repair: pair }, command(30, caller.job, `CONNECT ${caller.link}`));
    },
  },
  {
    codes: ['RSP-148'],
    cause: 'node-down',
    title: "The callers' Net-Work node has ended",
    check: "No Net-Work job is active on the callers' system, and every remote database fails.",
    build(stage) {
      const { near, far } = layNetwork(stage);
      stage.do(command(10, near.job, 'NETEND'), stage.callAt(100));
      const calls = near.link && stage.decks.setting(near.job, `LINK ${near.link} ACQUIRE`)?.value === 'Y';
      if (calls) return act('Start the node.', { at: 20, start: near.job.name });
      const words = `Start the node, and enter CONNECT ${far.link} at ${far.node}.`;
      return act(words, { at: 20, start: near.job.name }, command(30, far.job, `CONNECT ${far.link}`));
    },
  },
  {
    codes: ['RSP-148'],
    cause: 'acceptui',
    title: 'A node with ACCEPTUI=N has no LINK statement for its partner',
    check: 'The called node has ACCEPTUI=N, and DISPLAY LINKS there lists no link for the caller.',
    build(stage) {
      const network = layNetwork(stage);
      const key = ({ driver }: End): string => `DRIVER ${driver} ACCEPTUI`;
      const called = network.far.link && !network.near.link ? network.near : network.far;
      const caller = called === network.far ? network.near : network.far;
      stage.suppose(called.job, key(called), 'N');
      stage.call(100);
      const statement = linkStatement(caller.node, called.driver, caller.system);
      const words = `Add a LINK statement for ${caller.node} to ${called.job.name}. ACCEPTUI=Y would admit any host.`;
      return change(words, (copy) => (jobNamed(copy, called.job.name).ddkarte += `\n${statement}`));
    },
  },
  {
    codes: ['RSP-148'],
    cause: 'start-n',
    title: 'A node with START=N has not opened its drivers',
    check: 'A NODE statement has START=N, and nobody has entered START for its driver.',
    build(stage) {
      const { job } = endWith(stage, layNetwork(stage), () => 'NODE START', 'N');
      stage.suppose(job, 'NODE START', 'N');
      stage.call(100);
      return set(job, 'NODE START', 'Y', 'On the running node, the START command opens a driver.');
    },
  },
  {
    codes: ['RSP-148'],
    cause: 'not-acquired',
    title: 'Neither node acquires the link',
    check: 'Neither LINK statement has ACQUIRE=Y, and nobody has entered CONNECT.',
    build(stage) {
      const { near, far } = layNetwork(stage, { connected: false });
      const ends = [near, far].filter(({ link }) => link);
      for (const { job, link } of ends) stage.suppose(job, `LINK ${link} ACQUIRE`, 'N');
      stage.call(100);
      const { job, link } = ends[0] ?? near;
      return set(job, `LINK ${link} ACQUIRE`, 'Y', `On the running node, enter CONNECT ${link}.`);
    },
  },
  {
    codes: ['RSP-148'],
    cause: 'local',
    title: 'LOCAL=YES hides the database from the network',
    check: "Callers beside the database succeed, and DISPLAY TARGETS at the database's own node does not list it.",
    build(stage) {
      const { nucleus } = layNetwork(stage, { visible: false });
      stage.suppose(nucleus, 'LOCAL', 'YES');
      stage.call(100);
      return set(nucleus, 'LOCAL', 'NO');
    },
  },
];

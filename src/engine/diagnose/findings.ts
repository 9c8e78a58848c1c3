/** Merges the groups that tell the same story in several jobs into one finding each. */
import type { Catalog } from '../../catalog/catalog.ts';
import { isJesJob, type Job } from '../log/jobs.ts';
import { quotable } from '../log/tally.ts';
import { headOf, isEnding, type Links, type Order } from './causes.ts';
import { describe } from './describe.ts';
import type { Settled } from './settle.ts';
import type { Evidence, Finding } from './types.ts';

export function jobLabel({ id, name }: Job): string {
  return name && name !== id ? `${name} (${id})` : id;
}

/** `groups` are in the order of the log, and so are the map's findings. */
export function toFindings(
  catalog: Catalog,
  groups: Settled[],
  links: Links,
  order: Order,
  maxEvidence: number,
): Map<Settled, Finding> {
  const alike = new Map<string, Settled[]>();
  for (const group of groups) {
    const key = `${storyOf(group)} ${storyOf(headOf(group, links))}`;
    alike.set(key, [...(alike.get(key) ?? []), group]);
  }
  const findings = new Map<Settled, Finding>();
  [...alike.values()].forEach((members, index) => {
    const finding = merge(catalog, members as [Settled, ...Settled[]], index, order, maxEvidence);
    for (const member of members) findings.set(member, finding);
  });
  for (const [effect, { cause, assumed }] of links) {
    const finding = findings.get(effect);
    if (finding?.causedBy === null)
      Object.assign(finding, { causedBy: findings.get(cause)?.index, causeAssumed: assumed });
  }
  return findings;
}

function storyOf({
  meaning: { id, variant, subcode, details, severity, fit, candidates, values },
  unconfirmed,
}: Settled): string {
  const dbid = severity === 'info' || id.startsWith('ABEND') ? undefined : values.dbid;
  return [
    id,
    variant?.source.line,
    subcode,
    details[0]?.code,
    severity,
    fit === 'none',
    candidates,
    dbid,
    unconfirmed,
  ].join();
}

function merge(
  catalog: Catalog,
  members: [Settled, ...Settled[]],
  index: number,
  order: Order,
  maxEvidence: number,
): Finding {
  const [first] = members;
  const { id, entry, subcode, severity, values, fit, details } = first.meaning;
  const last = quotable(members.reduce((a, b) => (order.last(b) > order.last(a) ? b : a)).last);
  const evidence = distinct([
    ...members.flatMap((member) => member.evidence).slice(0, Math.max(maxEvidence, first.evidence.length)),
    last,
  ]);
  const { file, line } = evidence[0] ?? last;
  return {
    index,
    id,
    known: entry !== undefined,
    kind: entry?.kind ?? null,
    subcode: subcode ?? null,
    severity,
    count: members.reduce((sum, member) => sum + occurrences(member), 0),
    file,
    line,
    lastFile: last.file,
    lastLine: last.line,
    evidence,
    values,
    jobs: [...new Set(members.flatMap((member) => member.jobs).map(jobLabel))].filter(Boolean).slice(0, 10),
    fit,
    details,
    causedBy: null,
    causeAssumed: false,
    ...describe(catalog, first),
  };
}

/** A job ends once, however many lines the system prints about it. */
function occurrences(group: Settled): number {
  return isEnding(group) && group.jobs.length === 1 && isJesJob(group.job) ? 1 : group.count;
}

function distinct(lines: Evidence[]): Evidence[] {
  return [...new Map(lines.map((at) => [`${at.line} ${at.file}`, at])).values()];
}

import { InputError } from '../../catalog/errors.ts';
import { idMatches } from '../../catalog/ids.ts';
import type { Entry } from '../../catalog/types.ts';

/** Refuses a `related` or `leads to` that names no entry. It needs the whole corpus. */
export function checkReferences(entries: Entry[]): void {
  const ids = new Set(entries.map(({ id }) => id));
  const exists = (pattern: string): boolean => ids.has(pattern) || (pattern.endsWith('*') && entries.some(({ id }) => idMatches(pattern, id)));
  const faults = entries.flatMap(({ id, related, leadsTo = [], variants: [first] }) =>
    [...related, ...leadsTo]
      .filter((other) => !exists(other))
      .map((other) => `${first?.source.file}:${first?.source.line}: ${id}: refers to ${other}, which has no entry`),
  );
  if (faults.length > 0) throw new InputError(faults.join('\n'));
}

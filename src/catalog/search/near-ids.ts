import { compareIds } from '../ids.ts';
import { editsBetween, withoutLookAlikes } from './edits.ts';

const LONGEST_ID = 40;
const bare = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9]/g, '');

/** The ids that a mistyped code may have meant, the nearest first. A parameter is also found by its name alone. */
export function nearIds(ids: readonly string[], typed: string, limit = 5): string[] {
  const wanted = bare(typed);
  if (wanted.length < 2 || wanted.length > LONGEST_ID) return [];
  const allowed = wanted.length < 8 ? 1 : 2;
  return ids
    .map((id) => {
      const names = id.includes('.') ? [id, id.slice(id.indexOf('.'))] : [id];
      return { id, cost: Math.min(...names.map((name) => costOf(wanted, bare(name)))) };
    })
    .filter(({ cost }) => cost < allowed + 1)
    .sort((a, b) => a.cost - b.cost || compareIds(a.id, b.id))
    .slice(0, limit)
    .map(({ id }) => id);
}

/** Whole edits, and a fraction that puts a slip near the end, which keeps the family, first. */
function costOf(wanted: string, name: string): number {
  if (wanted === name) return 0;
  if (Math.abs(wanted.length - name.length) > 2) return Infinity;
  if (withoutLookAlikes(wanted) === withoutLookAlikes(name)) return 0.5;
  let shared = 0;
  while (wanted[shared] === name[shared]) shared++;
  return editsBetween(wanted, name) + 1 / (shared + 2);
}

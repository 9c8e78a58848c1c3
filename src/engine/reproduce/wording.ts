/** Phrases about a fix that the terminal, the site and the Markdown report share. */
import type { Advice, Rival, UsedValue } from './types.ts';

/** With several causes in a tie, or none that fits, no fix may be shown as the fix. */
export const namesOneCause = ({ standing }: Advice): boolean => standing === 'only' || standing === 'likeliest';

/** The causes that are still open, the best first. */
export function openRivals({ rivals }: Advice): Rival[] {
  const fitting = rivals.filter(({ fit }) => fit === 'fits');
  return fitting.length > 0 ? fitting : rivals.filter(({ fit }) => fit === 'unlikely');
}

export function fixHeading(advice: Advice): string {
  const { standing, basis, confirmed } = advice;
  const count = openRivals(advice).length;
  if (standing === 'tie') return `${count} causes fit, and the log does not tell them apart`;
  if (standing === 'unlikely') return 'No simulated cause fits this log well';
  const proof = confirmed ? 'confirmed in simulation' : 'not confirmed in simulation';
  if (standing === 'likeliest') return `Fix for the likeliest of ${count} causes, ${proof}`;
  if (!confirmed) return `Fix, ${proof}`;
  return basis === 'cards' ? `Fix, ${proof} with your cards` : `Fix, ${proof} with example values`;
}

export const valueText = ({ name, value }: UsedValue): string =>
  /^[A-Z0-9]+$/.test(name) ? `${name}=${value}` : `${name}: ${value}`;

/** What the fix rests on, in one sentence. That an example has defaults goes without saying. */
export function assumptionsOf({ values, basis }: Advice): string {
  const isTelling = ({ name, value }: UsedValue): boolean =>
    basis === 'cards' || (name !== 'DBID' && value !== 'defaults');
  const assumed = values.filter((value) => value.origin === 'assumed' && isTelling(value)).map(valueText);
  return assumed.length > 0 ? `Assumed, for the simulation only: ${assumed.join('; ')}.` : '';
}

/** What would show that a rival is the cause. */
export const signOf = ({ check }: Rival): string =>
  check && `It is this if ${check.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase())}`;

export const rivalText = (rival: Rival): string => `${rival.title}. ${signOf(rival)}`.trimEnd();

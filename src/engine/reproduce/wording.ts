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
  if (standing === 'unlikely') return 'No simulated cause fits the cards that were shown';
  const proof = confirmed ? 'confirmed in simulation' : 'not confirmed in simulation';
  if (standing === 'likeliest') return `Fix for the likeliest of ${count} causes, ${proof}`;
  return basis === 'cards' ? `Fix, ${proof} with your cards` : `Fix, ${proof} of an example, not of your cards`;
}

export const valueText = ({ name, value }: UsedValue): string =>
  /^[A-Z0-9]+$/.test(name) ? `${name}=${value}` : `${name}: ${value}`;

/** What the fix rests on, in one sentence. */
export function assumptionsOf({ values }: Advice): string {
  const assumed = values.filter(({ origin }) => origin === 'assumed').map(valueText);
  if (assumed.length === 0) return '';
  return `The simulation assumed ${assumed.join('; ')}.`;
}

export const rivalText = ({ title, check }: Rival): string => `${title}.${check && ` The sign: ${check}`}`;

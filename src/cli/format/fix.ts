import type { Card } from '../../engine/diagnose/types.ts';
import type { Advice, DiagnosisWithFix } from '../../engine/reproduce/types.ts';
import { assumptionsOf, fixHeading, namesOneCause, openRivals, rivalText } from '../../engine/reproduce/wording.ts';
import { style } from '../terminal.ts';
import { bulleted, indented, section } from './passages.ts';

const MOST_RIVALS = 7;

export const formatCaution = (caution: string | null): string =>
  caution ? indented(`${style.yellow('Before you act:')} ${caution}`) : '';

/** The user's card at fault with its line, and the corrected cards. */
export function formatCards({ faultCard, changes }: Advice, showFile: boolean): string {
  const place = (card: Card): string => (showFile ? `${card.file}:${card.line}` : `line ${card.line}`);
  const isChanged = changes.some(({ card }) => card?.line === faultCard?.line && card?.file === faultCard?.file);
  const rows = [
    ...(faultCard && !isChanged ? [[place(faultCard), `  ${faultCard.text}`]] : []),
    ...changes.flatMap(({ card, corrected }) => [
      ...(card ? [[place(card), style.red(`- ${card.text}`)]] : []),
      ...corrected.map((text) => [card ? '' : 'new', style.green(`+ ${text}`)]),
    ]),
  ] as [string, string][];
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `  ${style.dim(`${label.padStart(width)} |`)} ${text}`).join('\n');
}

function formatRivals(advice: Advice): string {
  const rivals = openRivals(advice).slice(namesOneCause(advice) ? 1 : 0);
  const rest = rivals.length - MOST_RIVALS;
  const list = bulleted([...rivals.slice(0, MOST_RIVALS).map(rivalText), ...(rest > 0 ? [`${rest} more.`] : [])]);
  return namesOneCause(advice) && list ? `${indented('These fit too:')}\n${list}` : list;
}

/** The part of a diagnosis that comes from simulation. */
export function formatFix({ fix, files }: DiagnosisWithFix): string {
  if (!fix) return '';
  const own = namesOneCause(fix)
    ? [
        indented(`${fix.title}. ${fix.fix}`),
        formatCards(fix, files.length > 1),
        formatCaution(fix.caution),
        indented(assumptionsOf(fix)),
      ]
    : [];
  return section(
    fixHeading(fix),
    ...own,
    formatRivals(fix),
    indented(fix.notes.join(' ')),
    `  See it run: ${fix.command}`,
  );
}

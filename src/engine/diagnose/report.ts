/** A diagnosis as Markdown, for a ticket. */
import type { DiagnosisWithFix } from '../reproduce/types.ts';
import { assumptionsOf, fixHeading, namesOneCause, openRivals, rivalText } from '../reproduce/wording.ts';
import { nameMasker } from './mask-names.ts';
import type { Diagnosis, Finding } from './types.ts';
import {
  arrange,
  detailLabel,
  type FailureFindings,
  findingActions,
  findingPlace,
  findingTitle,
  findingValues,
  listHarmless,
  VERDICT_LABELS,
} from './wording.ts';

export interface ReportOptions {
  /** Replace job, user, host and data set names. */
  maskNames?: boolean;
}

const MAX_LISTED = 30;

/** Text stays text: nothing in it is read as markup. */
const escapeMarkdown = (text: string): string => text.replace(/[\\`*_<>[\]&|~]/g, '\\$&');

export function fenced(lines: string[], language = 'text'): string {
  const text = lines.join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

const passage = (text: string): string => escapeMarkdown(text).replace(/\n(?!- |\d+\. )/g, '\n\n');
const bullets = (items: string[]): string => items.map((item) => `- ${escapeMarkdown(item)}`).join('\n');
const section = (title: string, ...blocks: string[]): string[] =>
  blocks.some(Boolean) ? [`## ${title}`, ...blocks] : [];

export function markdownReport(
  diagnosis: Diagnosis & Partial<DiagnosisWithFix>,
  { maskNames = false }: ReportOptions = {},
): string {
  const mask = maskNames ? nameMasker(diagnosis) : (text: string): string => text;
  const { verdict, summary, confidence, fetchNext, notes } = diagnosis;
  const { root, others, rest } = arrange(diagnosis);
  const place = (finding: Finding): string => mask(findingPlace(finding, diagnosis));
  const oneLine = (finding: Finding): string => `${findingTitle(finding)} (${place(finding)}): ${finding.summary}`;
  const evidence = ({ cause, consequences }: FailureFindings): string =>
    fenced([
      ...new Set(
        [cause, ...consequences].flatMap((one) => one.evidence).map(({ line, text }) => `${line}: ${mask(text)}`),
      ),
    ]);
  const facts = (finding: Finding): string =>
    bullets(
      [
        place(finding),
        finding.jobs.length > 0 ? `job ${mask(finding.jobs.join(', '))}` : '',
        mask(findingValues(finding)),
      ].filter(Boolean),
    );

  const blocks = [
    `# ${VERDICT_LABELS[verdict]}${root ? `: ${findingTitle(root.cause)}` : ''}`,
    escapeMarkdown(summary),
    ...(root
      ? [
          facts(root.cause),
          ...section('Why', ...why(root.cause)),
          ...section('What followed', bullets(root.consequences.map(oneLine))),
          ...section('What to do', ...whatToDo(root.cause)),
          ...(diagnosis.fix ? fixSection(diagnosis.fix, mask, maskNames) : []),
          ...section('Evidence', evidence(root)),
        ]
      : []),
    ...(confidence ? [`## Confidence: ${confidence.level}`, bullets(confidence.reasons)] : []),
    ...section('Fetch next', bullets(fetchNext)),
    ...others
      .slice(0, MAX_LISTED)
      .flatMap((other) =>
        section(
          `Also: ${findingTitle(other.cause)}`,
          escapeMarkdown(other.cause.summary),
          facts(other.cause),
          ...details(other.cause),
          ...whatToDo(other.cause),
          evidence(other),
        ),
      ),
    others.length > MAX_LISTED ? `${others.length - MAX_LISTED} more are left out.` : '',
    ...section('Other messages', escapeMarkdown(listHarmless(rest))),
    ...section('Notes', bullets(notes.map(mask))),
    `_Made with adadiag. Its explanations are model-written.${maskNames ? ' Names were masked by pattern: read the report before you share it.' : ''}_`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function details(finding: Finding): string[] {
  return finding.details.map(
    ({ code, meaning }) => `**${escapeMarkdown(detailLabel(code))}:** ${escapeMarkdown(meaning)}`,
  );
}

function why(finding: Finding): string[] {
  return [
    ...details(finding),
    passage(finding.explanation),
    bullets(finding.candidates.map(({ id, summary }) => `${id}: ${summary}`)),
  ];
}

function whatToDo(finding: Finding): string[] {
  return [
    ...findingActions(finding).map(passage),
    finding.warning && `**Before you act:** ${passage(finding.warning)}`,
  ];
}

function fixSection(
  fix: NonNullable<DiagnosisWithFix['fix']>,
  mask: (text: string) => string,
  hidePaths: boolean,
): string[] {
  const { faultCard, changes } = fix;
  const cards = changes.flatMap(({ card, corrected }) => [
    ...(card ? [`- ${card.text}`] : []),
    ...corrected.map((text) => `+ ${text}`),
  ]);
  const own = [
    passage(mask(`${fix.title}. ${fix.fix}`)),
    faultCard ? `The card at fault is in line ${faultCard.line}:\n\n${fenced([mask(faultCard.text)])}` : '',
    cards.length > 0 ? fenced(cards.map(mask), 'diff') : '',
    fix.caution ? `**Before you act:** ${passage(fix.caution)}` : '',
    passage(mask(assumptionsOf(fix))),
    fix.standing === 'likeliest' ? 'These fit too:' : '',
  ];
  return section(
    fixHeading(fix),
    ...(namesOneCause(fix) ? own : []),
    bullets(
      openRivals(fix)
        .slice(namesOneCause(fix) ? 1 : 0)
        .map(rivalText),
    ),
    passage(mask(fix.notes.join(' '))),
    fenced([hidePaths ? 'adadiag reproduce LOG' : fix.command], 'sh'),
  );
}

import type { Diagnosis, Finding } from '../../engine/diagnose/types.ts';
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
} from '../../engine/diagnose/wording.ts';
import type { DiagnosisWithFix } from '../../engine/reproduce/types.ts';
import { style, wrap } from '../terminal.ts';
import { formatFix } from './fix.ts';
import { bulleted, formatVendorWording, indented, paragraphs, section } from './passages.ts';

const MAX_LISTED = 30;
const VERDICT_STYLES = {
  failed: style.red,
  warning: style.yellow,
  clean: style.green,
  unrecognised: style.cyan,
  'other-platform': style.cyan,
};

/** Answers in the order that a DBA asks: what went wrong, why, what to do, and which lines say so. */
export function formatDiagnosis(diagnosis: DiagnosisWithFix): string {
  const { verdict, summary, confidence, fetchNext, notes } = diagnosis;
  const { root, others, rest } = arrange(diagnosis);
  const label = VERDICT_STYLES[verdict](VERDICT_LABELS[verdict].toUpperCase());
  const headline = style.bold(root ? `${label}  ${findingTitle(root.cause)}` : label);
  return paragraphs(
    [headline, indented(summary), root && facts(root.cause, diagnosis)].filter(Boolean).join('\n'),
    ...(root ? formatRoot(root, diagnosis) : []),
    confidence ? `${style.bold(`Confidence: ${confidence.level}`)}\n${bulleted(confidence.reasons)}`.trimEnd() : '',
    section('Fetch next', bulleted(fetchNext)),
    ...others.slice(0, MAX_LISTED).map((other) => formatOther(other, diagnosis)),
    others.length > MAX_LISTED ? `${others.length - MAX_LISTED} more are left out; --json lists them all.` : '',
    section('Other messages', indented(listHarmless(rest))),
    section('Notes', bulleted(notes)),
  );
}

function formatRoot(failure: FailureFindings, diagnosis: DiagnosisWithFix): string[] {
  const { cause, consequences } = failure;
  return [
    section('Why', ...details(cause), indented(cause.explanation), candidates(cause)),
    section('What followed', bulleted(consequences.map((finding) => consequence(finding, diagnosis)))),
    section('What to do', ...whatToDo(cause)),
    formatFix(diagnosis),
    section('Evidence', evidence(failure, diagnosis)),
    ...cause.vendor.map((variant) => formatVendorWording(variant)),
  ];
}

function formatOther(failure: FailureFindings, diagnosis: Diagnosis): string {
  const { cause, consequences } = failure;
  return section(
    `${cause.severity === 'error' ? 'Another failure' : 'Also'}: ${findingTitle(cause)}`,
    indented(cause.summary),
    facts(cause, diagnosis),
    ...details(cause),
    candidates(cause),
    consequences.length > 0 ? indented(`Followed by ${consequences.map(findingTitle).join(', ')}.`) : '',
    ...whatToDo(cause),
    indented(cause.notes.join(' ')),
    evidence(failure, diagnosis),
  );
}

function facts(finding: Finding, diagnosis: Diagnosis): string {
  const jobs = finding.jobs.length > 0 ? `job ${finding.jobs.join(', ')}` : '';
  return style.dim(
    wrap([findingPlace(finding, diagnosis), jobs, findingValues(finding)].filter(Boolean).join('; '), 2),
  );
}

const details = (finding: Finding): string[] =>
  finding.details.map(({ code, meaning }) => indented(`${style.bold(`${detailLabel(code)}:`)} ${meaning}`));

const candidates = (finding: Finding): string =>
  bulleted(finding.candidates.map(({ id, summary }) => `${id}: ${summary}`));

function whatToDo(finding: Finding): string[] {
  return [
    ...findingActions(finding).map(indented),
    finding.warning && indented(`${style.yellow('Before you act:')} ${finding.warning}`),
  ];
}

function consequence(finding: Finding, diagnosis: Diagnosis): string {
  const assumed = finding.causeAssumed ? ', assumed to follow' : '';
  return `${style.bold(findingTitle(finding))} (${findingPlace(finding, diagnosis)}${assumed}): ${finding.summary}`;
}

function evidence({ cause, consequences }: FailureFindings, { files }: Diagnosis): string {
  const lines = [cause, ...consequences].flatMap((finding) => finding.evidence);
  const place = ({ file, line }: (typeof lines)[number]): string =>
    files.length > 1 ? `${file}:${line}` : String(line);
  const width = Math.max(...lines.map((at) => place(at).length));
  return [...new Set(lines.map((at) => `  ${style.dim(`${place(at).padStart(width)} |`)} ${at.text}`))].join('\n');
}

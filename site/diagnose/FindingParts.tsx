import type { JSX } from 'preact';
import type { Finding } from '../../src/engine/diagnose/types.ts';
import {
  detailLabel,
  findingActions,
  findingPlace,
  findingTitle,
  findingValues,
} from '../../src/engine/diagnose/wording.ts';
import { Callout, Linked, Passage } from '../components/Passage.tsx';
import { SeverityBadge } from '../components/SeverityBadge.tsx';
import { codeUrl } from '../lib/urls.ts';
import { findingAnchor, type FindingProps, firstLineAnchor, scopeOf, type View } from './view.ts';

export function FindingName({ view, finding }: FindingProps): JSX.Element {
  const title = findingTitle(finding);
  if (!view.catalog.has(finding.id)) return <span class="id">{title}</span>;
  return (
    <a class="id" href={codeUrl(finding.id, finding.details[0]?.code)}>
      {title}
    </a>
  );
}

export function Facts({ view, finding }: FindingProps): JSX.Element {
  const place = findingPlace(finding, view.diagnosis);
  const anchor = firstLineAnchor(view, finding);
  const facts = [
    anchor ? <a href={`#${anchor}`}>{place}</a> : place,
    finding.jobs.length > 0 && `job ${finding.jobs.join(', ')}`,
    findingValues(finding),
    finding.causeAssumed && 'assumed to follow, from the order of the lines',
  ];
  return <p class="facts">{facts.map((fact) => fact && <span>{fact} </span>)}</p>;
}

/** Where the subcode or the printed cause says what happened, the general explanation is folded away. */
export function Explanation({ view, finding }: FindingProps): JSX.Element {
  const scope = scopeOf(view, finding);
  const general = <Passage scope={scope} text={finding.explanation} />;
  return (
    <>
      {finding.details.map(({ code, meaning }) => (
        <p>
          <strong>{detailLabel(code)}:</strong> <Linked scope={scope} text={meaning} />
        </p>
      ))}
      {finding.details.length > 0 && finding.explanation ? (
        <details>
          <summary>{finding.id} in general</summary>
          {general}
        </details>
      ) : (
        general
      )}
      <Passage scope={scope} text={finding.candidates.map(({ id, summary }) => `- ${id}: ${summary}`).join('\n')} />
    </>
  );
}

export const hasAdvice = (finding: Finding): boolean => findingActions(finding).length > 0 || Boolean(finding.warning);

export function Advice({ view, finding }: FindingProps): JSX.Element {
  const scope = scopeOf(view, finding);
  return (
    <>
      <Passage scope={scope} text={findingActions(finding).join('\n')} />
      <Callout scope={scope} text={finding.warning} label="Before you act" tone="warning" />
    </>
  );
}

export function VendorWording({ view, finding }: FindingProps): JSX.Element {
  return (
    <>
      {finding.vendor.map(({ source, explanation, action }) => (
        <Callout
          scope={scopeOf(view, finding)}
          label={`Your manual (${source.file}, line ${source.line})`}
          text={`${explanation}\n${action}`.trim()}
        />
      ))}
    </>
  );
}

/** Findings in brief, as steps on a line. */
export function Chain({ view, findings }: { view: View; findings: Finding[] }): JSX.Element {
  return (
    <ol class="chain">
      {findings.map((finding) => (
        <li id={findingAnchor(finding)} class={finding.severity}>
          <FindingName view={view} finding={finding} />{' '}
          {!finding.known && <span class="badge info">Not in the catalog</span>}{' '}
          <Linked scope={scopeOf(view, finding)} text={finding.summary} />
          <Facts view={view} finding={finding} />
        </li>
      ))}
    </ol>
  );
}

export function OtherFailure({ view, finding, consequences }: FindingProps & { consequences: Finding[] }): JSX.Element {
  const scope = scopeOf(view, finding);
  return (
    <section class="panel" id={findingAnchor(finding)}>
      <header>
        <h3>
          <FindingName view={view} finding={finding} />
        </h3>
        <SeverityBadge severity={finding.severity} />
      </header>
      <Passage scope={scope} text={finding.summary} />
      <Facts view={view} finding={finding} />
      <Explanation view={view} finding={finding} />
      <Advice view={view} finding={finding} />
      <Passage scope={scope} text={finding.notes.join('\n')} />
      <VendorWording view={view} finding={finding} />
      {consequences.length > 0 && <h4>What followed</h4>}
      {consequences.length > 0 && <Chain view={view} findings={consequences} />}
    </section>
  );
}

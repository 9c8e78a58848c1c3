import type { JSX } from 'preact';
import type { Verdict } from '../../src/engine/diagnose/types.ts';
import { arrange, type FailureFindings, VERDICT_LABELS } from '../../src/engine/diagnose/wording.ts';
import { Linked } from '../components/Passage.tsx';
import { Aside } from './Aside.tsx';
import {
  Advice,
  Chain,
  Explanation,
  Facts,
  FindingName,
  hasAdvice,
  OtherFailure,
  VendorWording,
} from './FindingParts.tsx';
import { Fix } from './Fix.tsx';
import { LogView } from './LogView.tsx';
import { findingAnchor, scopeOf, type View } from './view.ts';

const MAX_DETAILED = 10;
const VERDICT_TONES: Record<Verdict, string> = {
  failed: 'error',
  warning: 'warning',
  clean: 'good',
  unrecognised: 'info',
  'other-platform': 'info',
};

function RootCause({ view, failure: { cause, consequences } }: { view: View; failure: FailureFindings }): JSX.Element {
  const { verdict, rootCause } = view.diagnosis;
  const about = { view, finding: cause };
  return (
    <>
      <section class={`verdict ${VERDICT_TONES[verdict]}`} id={findingAnchor(cause)}>
        <div class="title-row">
          <h2>
            {rootCause ? 'Root cause' : 'Cause not identified'}: <FindingName {...about} />
          </h2>
          <span class="badge">{VERDICT_LABELS[verdict]}</span>
        </div>
        <p class="lead">
          <Linked scope={scopeOf(view, cause)} text={cause.summary} />
        </p>
        {cause.evidence[0] && <pre class="printed">{cause.evidence[0].text}</pre>}
        <Explanation {...about} />
        <Facts {...about} />
      </section>
      {consequences.length > 0 && <h2>What followed</h2>}
      {consequences.length > 0 && <Chain view={view} findings={consequences} />}
      {hasAdvice(cause) && <h2>What to do</h2>}
      <Advice {...about} />
      <Fix view={view} />
      <VendorWording {...about} />
    </>
  );
}

function NoRootCause({ view: { diagnosis } }: { view: View }): JSX.Element {
  return (
    <section class={`verdict ${VERDICT_TONES[diagnosis.verdict]}`}>
      <div class="title-row">
        <h2>{VERDICT_LABELS[diagnosis.verdict]}</h2>
      </div>
      <p class="lead">{diagnosis.summary}</p>
    </section>
  );
}

export function DiagnosisView({ view }: { view: View }): JSX.Element {
  const { root, others, rest } = arrange(view.diagnosis);
  const inBrief = others.slice(MAX_DETAILED).flatMap(({ cause, consequences }) => [cause, ...consequences]);
  const remaining = [...inBrief, ...rest];
  return (
    <>
      <div class="with-rail">
        <div class="prose">
          {root ? <RootCause view={view} failure={root} /> : <NoRootCause view={view} />}
          {others.length > 0 && <h2>Also in this log</h2>}
          {others.slice(0, MAX_DETAILED).map(({ cause, consequences }) => (
            <OtherFailure view={view} finding={cause} consequences={consequences} />
          ))}
        </div>
        <Aside view={view} />
      </div>
      <LogView view={view} />
      {remaining.length > 0 && <h2>Other messages</h2>}
      {remaining.length > 0 && <Chain view={view} findings={remaining} />}
    </>
  );
}

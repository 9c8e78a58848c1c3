import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Card } from '../../src/engine/diagnose/types.ts';
import type { Advice, Rival } from '../../src/engine/reproduce/types.ts';
import { assumptionsOf, fixHeading, namesOneCause, openRivals, signOf } from '../../src/engine/reproduce/wording.ts';
import { Diff, type DiffRow } from '../components/fix/Diff.tsx';
import { Icon } from '../components/Icon.tsx';
import { Callout, Linked } from '../components/Passage.tsx';
import { leaveFor } from '../lib/hand-over.ts';
import { counted } from '../lib/labels.ts';
import { siteUrl } from '../lib/urls.ts';
import { firstLineAnchor, type View } from './view.ts';

const SHOWN_RIVALS = 5;

/** The user's card at fault, and the corrected cards. */
function cardRows(view: View, { faultCard, changes }: Advice): DiffRow[] {
  const row = (card: Card): DiffRow => {
    const label = `line ${card.line}${view.diagnosis.files.length > 1 ? ` of ${card.file}` : ''}`;
    const anchor = firstLineAnchor(view, card);
    return { kind: 'removed', text: card.text, place: anchor ? <a href={`#${anchor}`}>{label}</a> : label };
  };
  const isChanged = changes.some(({ card }) => card?.line === faultCard?.line && card?.file === faultCard?.file);
  return [
    ...(faultCard && !isChanged ? [{ ...row(faultCard), kind: 'same' as const }] : []),
    ...changes.flatMap(({ job, card, corrected }) => [
      ...(card ? [row(card)] : []),
      ...corrected.map((text): DiffRow => ({ kind: 'added', text, place: card ? '' : `new in ${job}` })),
    ]),
  ];
}

function Remedy({ view, fix }: { view: View; fix: Advice }): JSX.Element {
  const scope = { catalog: view.catalog };
  const rows = cardRows(view, fix);
  const assumptions = assumptionsOf(fix);
  return (
    <>
      <p>
        {fix.title}. <Linked scope={scope} text={fix.fix} />
      </p>
      {rows.length > 0 && <Diff lines={rows} />}
      <Callout scope={scope} text={fix.caution ?? undefined} label="Before you act" tone="warning" />
      {assumptions && <p class="facts">{assumptions}</p>}
    </>
  );
}

function Rivals({ view: { catalog }, rivals }: { view: View; rivals: Rival[] }): JSX.Element {
  return (
    <ul>
      {rivals.map((rival) => (
        <li>
          {rival.title}.{' '}
          <small>
            <Linked scope={{ catalog }} text={signOf(rival)} parameters={false} />
          </small>
        </li>
      ))}
    </ul>
  );
}

/** The diagnosis goes through the tab's storage: a URL would put the log into the history. */
function ReproduceButton({ view: { diagnosis } }: { view: View }): JSX.Element {
  const [isRefused, setRefused] = useState(false);
  const go = (): void =>
    leaveFor('simulate', JSON.stringify(diagnosis)) ? location.assign(siteUrl('simulate/')) : setRefused(true);
  return (
    <>
      <div class="toolbar">
        <button type="button" class="primary with-icon" onClick={go}>
          <Icon name="play" /> Reproduce in the simulator
        </button>
        <span class="muted">The simulator is a model built from documentation.</span>
      </div>
      {isRefused && (
        <p class="callout warning" role="alert">
          The browser's session storage is off or full, so the simulator cannot be handed this diagnosis. In a terminal:{' '}
          <code>{diagnosis.fix?.command}</code>
        </p>
      )}
    </>
  );
}

/** The part of a diagnosis that comes from simulation. */
export function Fix({ view }: { view: View }): JSX.Element | null {
  const { fix } = view.diagnosis;
  if (!fix) return null;
  const isOne = namesOneCause(fix);
  const rivals = openRivals(fix).slice(isOne ? 1 : 0);
  return (
    <section class={`panel fix ${fix.standing === 'only' && fix.confirmed ? 'good' : ''}`} aria-labelledby="fix-title">
      <header>
        <h2 id="fix-title">{fixHeading(fix)}</h2>
      </header>
      {isOne && <Remedy view={view} fix={fix} />}
      {isOne && rivals.length > 0 && <p>These fit too:</p>}
      {rivals.length > 0 && <Rivals view={view} rivals={rivals.slice(0, SHOWN_RIVALS)} />}
      {rivals.length > SHOWN_RIVALS && (
        <details>
          <summary>{counted(rivals.length - SHOWN_RIVALS, 'more cause')}</summary>
          <Rivals view={view} rivals={rivals.slice(SHOWN_RIVALS)} />
        </details>
      )}
      {fix.notes.length > 0 && <p class="facts">{fix.notes.join(' ')}</p>}
      <ReproduceButton view={view} />
    </section>
  );
}

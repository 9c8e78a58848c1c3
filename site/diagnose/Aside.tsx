import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { markdownReport } from '../../src/engine/diagnose/report.ts';
import type { Diagnosis } from '../../src/engine/diagnose/types.ts';
import { CopyButton } from '../components/CopyButton.tsx';
import { Linked } from '../components/Passage.tsx';
import { download } from '../lib/download.ts';
import type { View } from './view.ts';

const CONFIDENCE_TONES = { high: 'good', medium: 'warning', low: 'warning' };

function Points({ view: { catalog }, points }: { view: View; points: string[] }): JSX.Element {
  return (
    <ul>
      {points.map((point) => (
        <li>
          <Linked scope={{ catalog }} text={point} parameters={false} />
        </li>
      ))}
    </ul>
  );
}

function Report({ diagnosis }: { diagnosis: Diagnosis }): JSX.Element {
  const [maskNames, setMaskNames] = useState(false);
  const report = (): string => markdownReport(diagnosis, { maskNames });
  return (
    <section>
      <h2>For a ticket</h2>
      <div class="toolbar">
        <CopyButton label="Copy Markdown report" text={report} />
        <button type="button" onClick={() => download('diagnosis.md', report())}>
          Download
        </button>
        <label>
          <input type="checkbox" checked={maskNames} onChange={(event) => setMaskNames(event.currentTarget.checked)} />
          Mask job, user, host and data set names
        </label>
      </div>
      {maskNames && <p class="muted">Names are found by pattern. Read the report before you share it.</p>}
    </section>
  );
}

/** How far the diagnosis can be trusted, and what to do with it. */
export function Aside({ view }: { view: View }): JSX.Element {
  const { confidence, fetchNext, notes } = view.diagnosis;
  const lists = Object.entries({ 'Fetch next': fetchNext, Notes: notes }).filter(([, points]) => points.length > 0);
  return (
    <div class="rail">
      {confidence && (
        <section>
          <h2>
            Confidence <span class={`badge ${CONFIDENCE_TONES[confidence.level]}`}>{confidence.level}</span>
          </h2>
          <Points view={view} points={confidence.reasons} />
        </section>
      )}
      {lists.map(([title, points]) => (
        <section>
          <h2>{title}</h2>
          <Points view={view} points={points} />
        </section>
      ))}
      <Report diagnosis={view.diagnosis} />
    </div>
  );
}

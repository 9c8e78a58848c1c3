/** What the reader of a diagnosis should know about the input as a whole. */
import { isEnding, jobLabel, type LogReading, MAX_UNKNOWN_IDS } from '../log/index.ts';
import { overridesIn } from './gate.ts';
import type { Incident } from './incident.ts';
import { issuerNotes } from './issued.ts';
import { peerNotes } from './peers.ts';
import type { Releases } from './releases.ts';
import type { JobRun } from './runs.ts';
import { MAX_EVENTS } from './timeline.ts';
import type { Finding } from './types.ts';
import { foreignWaitsNote } from './waits.ts';

const MOST_LISTED = 10;

function foreignNote({ foreign }: LogReading): string | undefined {
  const named = foreign.map(({ sighting: { meaning, job } }) =>
    jobLabel(job) ? `${meaning.id} in ${jobLabel(job)}` : meaning.id,
  );
  const distinct = [...new Set(named)];
  if (distinct.length === 0) return undefined;
  const listed = `${distinct.slice(-MOST_LISTED / 2).join(', ')}${distinct.length > MOST_LISTED / 2 ? ' and others' : ''}`;
  return `Left out, since no line shows Adabas in their jobs: ${listed}. If such a job is one of Adabas's, add its JCL or its DDPRINT. "adadiag explain" knows these codes.`;
}

/** A bare ENDED is also what JES prints after a failure. */
function unknownEndsNote({ runs }: Incident): string | undefined {
  const isUnknown = ({ end, label, trouble }: JobRun): boolean =>
    end?.how === 'unknown' && label !== '' && !trouble.some(isEnding);
  const jobs = [...runs.values()].filter(isUnknown).map(({ label }) => label);
  if (jobs.length === 0) return undefined;
  return `The log does not show the condition code of ${jobs.slice(0, MOST_LISTED).join(', ')}. JESYSMSG does.`;
}

/** An override is for one start. Left in the cards, it lets the next start walk over a live job. */
function leftOverridesNotes({ catalog, runs }: Incident): string[] {
  return [...runs.values()].flatMap(({ job, label, active, end }) => {
    const keywords = active && end?.how !== 'badly' ? overridesIn(catalog, job.cards) : [];
    return keywords.length > 0
      ? `Take ${keywords.join(' and ')} out of the cards of ${label || 'the nucleus'} before its next start.`
      : [];
  });
}

export function notesOn(
  reading: LogReading,
  incident: Incident,
  releases: Releases,
  findings: Finding[],
  omittedEvents: number,
): string[] {
  const { skipped, omitted, otherPlatform, forgottenJobs } = reading;
  const unknown = findings.filter((finding) => !finding.known && finding.severity === 'info').length;
  const reworded = new Set(
    findings.filter(({ known, fit }) => known && (fit === 'none' || fit === 'close')).map(({ id }) => id),
  );
  const restsOnOrder = findings.some(({ mendedBy, situation }) => mendedBy ?? situation);
  const notes = [
    releases.conflictNote(),
    reworded.size > 0 &&
      `The text of ${[...reworded].slice(0, 2 * MOST_LISTED).join(', ')} is not the known one, so the meaning may differ in that release.`,
    unknown > 0 &&
      `The catalog lacks ${unknown === 1 ? 'one id' : `${unknown} ids`} among the other messages. Nothing in those lines speaks of trouble, so they are not counted as failures.`,
    ...issuerNotes(findings).slice(0, MOST_LISTED),
    omitted > 0 &&
      `${omitted} more lines hold unknown ids; only the first ${MAX_UNKNOWN_IDS} different ones are listed.`,
    incident.order.assumesDates &&
      restsOnOrder &&
      'Some of the logs show no date. They are taken to be of the same day or night as the rest.',
    ...peerNotes(incident).slice(-MOST_LISTED),
    ...leftOverridesNotes(incident).slice(-MOST_LISTED),
    unknownEndsNote(incident),
    foreignNote(reading),
    foreignWaitsNote(reading),
    omittedEvents > 0 &&
      `The timeline holds ${MAX_EVENTS} events; ${omittedEvents} earlier or routine ones are left out.`,
    forgottenJobs > 0 &&
      `The log holds too many jobs of Adabas to follow; the course of the oldest ${forgottenJobs} is left out.`,
    otherPlatform && `Line ${otherPlatform.line} comes from Adabas for Linux or Windows: ${otherPlatform.text}`,
    ...skipped.slice(0, MOST_LISTED).map((reason) => `Passed over: ${reason}`),
    skipped.length > MOST_LISTED && `${skipped.length - MOST_LISTED} more files were passed over.`,
  ];
  return notes.filter((note) => typeof note === 'string');
}

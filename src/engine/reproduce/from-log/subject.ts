import type { Diagnosis, Finding } from '../../diagnose/types.ts';

/** The finding to reproduce: the root cause, or, where that is a message of the simulator's own, the first vendor code. */
export function subjectOf({ rootCause, failures, findings }: Diagnosis): Finding | undefined {
  if (!rootCause?.id.startsWith('SIM')) return rootCause ?? undefined;
  const told = failures.flatMap(({ cause, consequences }) => [cause, ...consequences]).map((index) => findings[index]!);
  return told.find(({ id }) => !id.startsWith('SIM')) ?? rootCause;
}

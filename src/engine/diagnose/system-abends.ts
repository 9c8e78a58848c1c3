/** The z/OS abends that Adabas jobs meet most. They are IBM's codes, so the catalog has no entries for them. */
const CAUSES: Record<string, string> = {
  S013: 'A data set would not open: its member is missing, or its attributes conflict.',
  S047: 'A program that is not authorized asked for a restricted service. Every STEPLIB library needs APF authorization.',
  S0C1: 'A program tried to run something that is no instruction.',
  S0C4: 'A program addressed storage that it may not use.',
  S0C7: 'A program computed with data that is not valid packed decimal.',
  S122: 'An operator cancelled the job and asked for a dump.',
  S213: 'A data set was not found on its volume, or would not open.',
  S222: 'An operator cancelled the job.',
  S322: 'The job or step used up its CPU time (TIME).',
  S522: 'The job waited for longer than the system allows.',
  S722: 'The job wrote more output than its limit allows.',
  S806: 'A load module was not found. Message CSV003I names it; check STEPLIB.',
  S80A: 'Virtual storage ran out. Check REGION.',
  S878: 'Virtual storage ran out. Check REGION.',
  S913: 'The security system refused access to a data set. With RACF, message ICH408I names it.',
  SB37: 'An output data set ran out of extents or of space on its volume.',
  SD37: 'An output data set filled its primary space and has no secondary space.',
  SE37: 'An output data set ran out of extents or volumes.',
};

export function systemAbendCause(id: string): string | undefined {
  return CAUSES[id];
}

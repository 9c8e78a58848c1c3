import { diagnose, type Diagnosis } from '../../src/engine/diagnose/index.ts';
import { fileFromBlob, type InputFile } from '../../src/engine/input/index.ts';
import { fetchCatalog } from '../lib/fetch-catalog.ts';
import type { PickedFile } from '../lib/picked-files.ts';
import { answerWith } from '../workers/answer.ts';
import { type Excerpt, excerptsOf, MAX_SHOWN_LINES } from './excerpts.ts';

export interface DiagnoseInput {
  files: PickedFile[];
  encoding: string | undefined;
}

export interface DiagnoseAnswer {
  diagnosis: Diagnosis;
  excerpts: Excerpt[];
}

const QUOTED_LINES = 3;
/** Up to this size, every repeat of a finding is marked in the log. */
const SMALL_LOG_BYTES = 1 << 18;
/** The second reading, for the excerpts, is the faster. */
const SHARE_OF_FIRST_READING = 0.75;

answerWith(async ({ files, encoding }: DiagnoseInput, progress): Promise<DiagnoseAnswer> => {
  const size = files.reduce((sum, { blob }) => sum + blob.size, 0);
  let done = 0;
  const open = (share: number): InputFile[] =>
    files.map(({ name, blob, incidental }) => ({
      ...fileFromBlob(name, blob, (bytes) => progress((done += (share * bytes) / size))),
      incidental,
    }));
  const maxEvidence = size <= SMALL_LOG_BYTES ? MAX_SHOWN_LINES : QUOTED_LINES;
  const diagnosis = await diagnose(await fetchCatalog(), open(SHARE_OF_FIRST_READING), { encoding, maxEvidence });
  const excerpts = await excerptsOf(diagnosis, open(1 - SHARE_OF_FIRST_READING), { encoding });
  for (const { evidence } of diagnosis.findings) evidence.splice(QUOTED_LINES, evidence.length - QUOTED_LINES - 1);
  return { diagnosis, excerpts };
});

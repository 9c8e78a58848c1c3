const RECORD_LENGTHS = [80, 121, 133];

/**
 * The record length of a data set that was transferred without line ends, or nothing for other text. `size` is the
 * length of the whole file, where known.
 */
export function guessRecordLength(sample: string, size: number | undefined, ebcdic: boolean): number | undefined {
  if (/[\r\n\u0085]/.test(sample.trimEnd())) return undefined;
  const dividing = RECORD_LENGTHS.filter((length) => size !== undefined && size % length === 0);
  // A long ASCII line is more often a log whose line breaks were lost, so it must show the padding.
  const candidates = (dividing.length > 0 ? dividing : RECORD_LENGTHS).filter(
    (length) => (ebcdic && dividing.length > 0) || isPadded(sample, length),
  );
  return candidates.sort((a, b) => columnLikeness(sample, b) - columnLikeness(sample, a))[0];
}

function isPadded(sample: string, length: number): boolean {
  const records = sample.match(new RegExp(`.{${length}}`, 'gs')) ?? [];
  const padded = records.filter((record) => /( {3}|\d{8})$/.test(record));
  return records.length > 1 && padded.length >= records.length * 0.8;
}

/** How often a column is blank, or not, in two records running. */
function columnLikeness(sample: string, length: number): number {
  let alike = 0;
  for (let at = length; at < sample.length; at++) if ((sample[at] === ' ') === (sample[at - length] === ' ')) alike++;
  return alike / Math.max(1, sample.length - length);
}

/** Returns a function that puts line ends into consecutive pieces of a text; the last call passes `last`. */
export function recordSplitter(length: number): (text: string, last: boolean) => string {
  let rest = '';
  return (text, last) => {
    const all = rest + text;
    const end = last ? all.length : all.length - (all.length % length);
    const lines: string[] = [];
    for (let at = 0; at < end; at += length) lines.push(`${all.slice(at, at + length).trimEnd()}\n`);
    rest = all.slice(end);
    return lines.join('');
  };
}

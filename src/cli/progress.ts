const QUIET_START_MS = 500;
const INTERVAL_MS = 200;

export interface Progress {
  update(bytes: number): void;
  finish(): void;
}

/** A line on stderr that shows how much is read. It appears only on a terminal, and only in a long run. */
export function startProgress(
  totalBytes: number,
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now = Date.now,
): Progress {
  let due = now() + QUIET_START_MS;
  let shown = false;
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
  return {
    update(bytes) {
      if (!stream.isTTY || now() < due) return;
      due = now() + INTERVAL_MS;
      shown = true;
      // Unpacked or transcoded input outgrows its file.
      stream.write(
        `\rReading: ${megabytes(bytes)}${bytes <= totalBytes ? ` of ${megabytes(totalBytes)}` : ''} MB\x1b[K`,
      );
    },
    finish() {
      if (shown) stream.write('\r\x1b[K');
    },
  };
}

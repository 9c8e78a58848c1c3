#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../catalog/errors.ts';
import { createProgram } from './program.ts';
import { printNotice, style } from './terminal.ts';

// A reader that has seen enough (`| head`) is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 2));
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  if (process.env.ADADIAG_DEBUG) throw error;
  const message = error instanceof Error ? error.message : String(error);
  const cause = error instanceof InputError ? message : `internal error: ${message} (ADADIAG_DEBUG=1 shows where)`;
  printNotice(`${style.red('adadiag:')} ${cause}`);
  process.exitCode = 2;
}

createProgram().parseAsync().catch(reportFailure);

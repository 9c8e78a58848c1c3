import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { packagePath } from '../node/package-files.ts';
import { declareCheck } from './commands/check.ts';
import { declareExtract } from './commands/extract.ts';
import { declareSimulate } from './commands/simulate.ts';

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('adadiag')
    .version(version)
    .option('--catalog <file>', 'a catalog of your own manuals')
    .exitOverride();
  for (const declare of [declareCheck, declareSimulate, declareExtract]) declare(program);
  return program;
}

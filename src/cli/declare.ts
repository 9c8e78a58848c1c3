import type { Command } from 'commander';
import type { CommonOptions, ExitCode } from './options.ts';

interface Declaration {
  /** Name and operands, as commander writes them: `check <deck...>`. */
  usage: string;
  summary: string;
  examples: string[];
  /** The command reads the user's files, and so takes --encoding. */
  readsFiles?: boolean;
}

/**
 * Adds a command with the options that all share. `run` should import what it needs when it is called: every
 * declaration is loaded at start-up, and `explain` must not wait for the simulator.
 */
export function declareCommand<Options extends CommonOptions>(
  program: Command,
  { usage, summary, examples, readsFiles }: Declaration,
  run: (operands: string[], options: Options) => Promise<ExitCode>,
): Command {
  const command = program
    .command(usage)
    .description(summary)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`)
    .action(async () => {
      process.exitCode = await run(command.args, command.optsWithGlobals<Options>());
    });
  if (readsFiles) {
    command.option('--encoding <name>', 'utf-8, utf-16le, utf-16be, windows-1252, cp037, cp273, cp500 or cp1047');
  }
  return command;
}

import { type Command, InvalidArgumentError } from 'commander';
import { packagePath } from '../../node/package-files.ts';
import { declareCommand } from '../declare.ts';
import type { CommonOptions, ExitCode } from '../options.ts';
import { print, printJson, printNotice } from '../terminal.ts';

interface Options extends CommonOptions {
  port?: number;
}

const DEFAULT_PORT = 8148;
const CATALOG_NOTICE =
  'A catalog of your manuals takes effect when the site is built, not when it is served:\n' +
  '  ADADIAG_CATALOG=FILE npm run build:site   (in a checkout of adadiag)';

export function declareServe(program: Command): void {
  const declaration = {
    usage: 'serve',
    summary: 'serve the site to this machine: search, diagnose and check in a browser',
    examples: ['adadiag serve', 'adadiag serve --port 8080'],
  };
  declareCommand(program, declaration, run)
    .option('--port <number>', `the port (default: ${DEFAULT_PORT}, or the next free one)`, parsePort)
    .addHelpText('after', `\n${CATALOG_NOTICE}`);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

async function run(_operands: string[], { port, catalog, json }: Options): Promise<ExitCode> {
  const { serveSite } = await import('../../node/serve.ts');
  const { url } = await serveSite(packagePath('dist', 'site'), {
    port: port ?? DEFAULT_PORT,
    orNextFree: port === undefined,
  });
  if (catalog || process.env.ADADIAG_CATALOG) printNotice(CATALOG_NOTICE);
  if (json) printJson({ url });
  else print(`adadiag is at ${url}`);
  printNotice('Only this machine can reach it. Ctrl-C stops it.');
  return 0;
}

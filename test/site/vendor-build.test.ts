import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { BRIEF_RUN } from '../../scripts/brief-run.js';
import { MARKUP, SITE } from '../support/browser.ts';
import { scratchFolder } from '../support/cli.ts';

const scratch = scratchFolder();
const outDir = join(scratch.path, 'site');
const read = (path, folder = outDir) => readFileSync(join(folder, path, 'index.html'), 'utf8');

const entry = (id, kind, family, explanation) => ({
  ...{ id, kind, family, severity: 'error' },
  variants: [{ text: [MARKUP], explanation, source: { file: 'manual.md', line: 77 } }],
});

describe('a build with ADADIAG_CATALOG', () => {
  beforeAll(async () => {
    const entries = [
      entry('PARM-39', 'parm-error', 'PARM', `Made-up wording. ${MARKUP} href="/kept"`),
      entry('TESTONLY1', 'message', 'TESTONLY', 'A made-up message, which ends in abend 35.'),
    ];
    const env = {
      PATH: process.env.PATH,
      NODE_OPTIONS: BRIEF_RUN,
      ADADIAG_ONLY_CODES: entries.map(({ id }) => id).join(),
      ADADIAG_CATALOG: scratch.write('manuals.json', JSON.stringify({ formatVersion: 1, entries })),
    };
    const options = ['--silent', '--outDir', outDir, '--config', 'test/support/pages-only.config.js'];
    await promisify(execFile)('npm', ['run', '-s', 'build:site', '--', ...options], { env });
  }, 300_000);

  it("shows the manual's wording beside ours, with file and line, as text", () => {
    const page = read('codes/parm-39');
    expect(page).toMatch(/side-by-side[^]*Give [^]*Your manual[^]*manual\.md, line 77[^]*Made-up wording/);
    expect(page).toContain('&lt;img id=injected');
    expect(page).toContain('href=&quot;/kept');
    expect(page).not.toContain('<img');
  });

  it('adds the entries and families that only the manual has', () => {
    expect(read('codes/testonly1')).toMatch(/from your manuals alone[^]*codes\/abend-35\//);
    expect(read('families/testonly')).toContain('codes/testonly1/');
  });

  it('warns against publishing it, which the ordinary build does not', () => {
    expect(read('')).toMatch(/noindex[^]*Do not publish/);
    expect(read('', SITE)).not.toMatch(/noindex|Do not publish/);
  });
});

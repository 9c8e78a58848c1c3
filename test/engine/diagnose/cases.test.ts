import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diagnose } from '../../../src/engine/diagnose/index.ts';
import { catalog } from '../../support/catalog.ts';

// Model-labelled logs, each with its expectation beside it.
const folder = 'test/engine/diagnose/cases';

test.each(readdirSync(folder).filter((name) => name.endsWith('.log')))('%s', async (name) => {
  const wanted = JSON.parse(readFileSync(`${folder}/${name.replace(/log$/, 'json')}`, 'utf8'));
  const { findings, rootCause, verdict } = await diagnose(catalog, readFileSync(`${folder}/${name}`));
  const ids = findings.map((finding) => finding.id);
  expect(ids).toEqual(expect.arrayContaining(wanted.must));
  expect(ids.filter((id) => wanted.mustNot.includes(id))).toEqual([]);
  expect(rootCause?.id ?? null).toBe(wanted.root);
  if (wanted.subcode) expect(rootCause.subcode).toBe(wanted.subcode);
  if (wanted.verdict) expect(verdict).toBe(wanted.verdict);
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseScenario } from '../../../src/engine/sim/index.ts';
import { run } from './build.ts';

const read = (name) => readFileSync(new URL(`cases/${name}`, import.meta.url), 'utf8');
const names = readdirSync(new URL('cases', import.meta.url)).filter((name) => name.endsWith('.yaml'));

it.each(names)('%s', (name) => {
  const { systems, steps } = parseScenario(read(name));
  const wanted = JSON.parse(read(name.replace('.yaml', '.json')));
  const { calls, ids, jobs, text } = run(systems, steps);
  const responses = calls.map(({ response }) => response);
  const [early, late] = wanted.finishedBetween ?? [];
  const seen = [...ids, ...jobs.map(({ abend }) => `ABEND-${abend}`)];
  expect({
    responses,
    responseCounts: Object.fromEntries(responses.map((code) => [code, responses.filter((one) => one === code).length])),
    must: wanted.must?.filter((id) => seen.includes(id)),
    text: wanted.text?.filter((words) => text.toUpperCase().includes(words)),
    paths: calls.slice(0, wanted.paths?.length).map(({ path }) => path),
    finishedBetween: calls[0]?.finished >= early && calls[0].finished <= late ? [early, late] : calls[0]?.finished,
    jobs: Object.fromEntries(jobs.map((job) => [job.name, job.state])),
  }).toMatchObject(wanted);
});

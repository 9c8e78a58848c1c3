import { diagnose } from '../../../src/engine/diagnose/index.ts';
import { reproduceFromLog } from '../../../src/engine/reproduce/index.ts';
import { parseScenario, simulate } from '../../../src/engine/sim/index.ts';
import { catalog } from '../../support/catalog.ts';
import { LAYOUTS } from '../../support/spool.ts';

/** The layouts in which a card can be told from its neighbours. */
export const CARD_LAYOUTS = Object.keys(LAYOUTS).filter((name) => !name.startsWith('line breaks lost'));

export const run = (yaml) => simulate(catalog, parseScenario(yaml));

export const idsOf = ({ log, calls, jobs }) => [
  ...log.map(({ id }) => id),
  ...calls.map(({ response }) => `RSP-${response}`),
  ...jobs.map(({ abend }) => `ABEND-${abend}`),
];

export const decksOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));

export const fromLog = async (lines, options) =>
  reproduceFromLog(catalog, await diagnose(catalog, [lines].flat().join('\n')), options);

export const parmError = (number) => `PARM-ERROR ${String(number).padStart(3, '0')} DETECTED DURING SYSTEM OPEN`;
export const response = (code) => `PAYROLL call to database 412 ended with response code ${code}`;
export const nucleusSays = (id, text, dbid = '00412') => `${id} ${dbid} 2024-05-14 06:12:40 ${text}`;
export const valuesOf = ({ values }, origin) =>
  values.filter((one) => one.origin === origin).map(({ name, value }) => `${name}=${value}`);

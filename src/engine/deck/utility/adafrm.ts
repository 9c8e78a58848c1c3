import type { Rule } from '../report.ts';
import { between, chosen, needs, takes, unconfirmed } from './call-rules.ts';
import type { Call, FunctionGrammar, Grammar } from './grammar.ts';

const DATABASE = ['ASSOFRM', 'DATAFRM'];
const FORMATS = [...DATABASE, 'WORKFRM', 'CLOGFRM', 'PLOGFRM', 'RLOGFRM', 'TEMPFRM', 'SORTFRM', 'DSIMFRM'];
const RESETS = ['ASSORESET', 'DATARESET', 'WORKRESET', 'DSIMRESET'];
const LOGS = ['CLOGFRM', 'PLOGFRM'];
const OTHERS = FORMATS.filter((name) => !LOGS.includes(name));
/** The limit of NCLOG and NPLOG. */
const MOST_LOGS = 8;
const CONTROL_BLOCKS = 30;

const SYNTAX: FunctionGrammar = {
  keywords: { SIZE: 'size', DEVICE: 'number', NUMBER: 'number', FROMRABN: 'text', NOTENH: 'flag' },
};

const associatorNeeded: Rule<Call> = {
  name: 'associator-needed',
  check({ name, given, step }, report) {
    const from = given.get('FROMRABN');
    const needed = [...DATABASE, 'TEMPFRM', 'WORKFRM', 'ASSORESET', 'DATARESET', 'WORKRESET'].includes(name);
    if (!from || !needed || !step.job || !step.allDatasetsShown || step.datasets.has('ASSOR1')) return;
    const message = `${name} with FROMRABN reads the Associator, and the step has no DDASSOR1.`;
    report.error(from, { id: 'ADAFRM-125', message, fix: 'Add the job control for the Associator data sets.' });
  },
};

export const ADAFRM: Grammar = {
  utility: 'ADAFRM',
  functions: Object.fromEntries([...FORMATS, ...RESETS].map((name) => [name, SYNTAX])),
  plausible: ['ALOGFRM'],
  missingFunction: 'ADAFRM-121',
  rules: [
    needs('UTIL-076', FORMATS, ['SIZE']),
    needs('UTIL-076', RESETS, ['FROMRABN']),
    takes('ADAFRM-122', LOGS, ['NUMBER'], chosen(between(1, MOST_LOGS))),
    takes('ADAFRM-122', OTHERS, ['NUMBER'], { takes: 'a number from 1 up', accepts: (text) => Number(text) !== 0 }),
    unconfirmed(
      takes('ADAFRM-122', OTHERS, ['NUMBER'], {
        takes: 'the number that ends the DD name of the data set',
        accepts: (text) => /^0*\d{1,2}$/.test(text),
      }),
    ),
    takes('ADAFRM-124', ['ASSORESET'], ['FROMRABN'], {
      takes: `a RABN above ${CONTROL_BLOCKS}, since the blocks up to there describe the database`,
      accepts: (text) => !(Number(text) >= 1 && Number(text) <= CONTROL_BLOCKS),
    }),
    takes('ADAFRM-127', DATABASE, ['FROMRABN'], {
      takes: 'a RABN or NEXT',
      accepts: (text) => /^(\d+|NEXT)$/.test(text),
    }),
    associatorNeeded,
  ],
};

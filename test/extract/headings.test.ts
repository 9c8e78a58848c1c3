import { describe, expect, test } from 'vitest';
import { extract } from './support.ts';

const WHY = 'Explanation: The kettle ran dry.';
const FIX = 'Action: Fill the kettle.';
const BODY = { explanation: 'The kettle ran dry.', action: 'Fill the kettle.' };

describe('heading styles', () => {
  test.each([
    ['plain', `KET001 KETTLE EMPTY\n\n${WHY}\n\n${FIX}`],
    ['bold text', `KET001 **KETTLE EMPTY**\n\n${WHY}\n\n${FIX}`],
    [
      'Markdown',
      '### **KET001 KETTLE EMPTY**\n\n#### Explanation\n\nThe kettle ran dry.\n\n**Action:** Fill the kettle.',
    ],
    ['underlined', `KET001 KETTLE EMPTY\n===\n${WHY}\n${FIX}`],
    [
      'no-break spaces',
      `**KET001\u00a0\u00a0\u00a0 KETTLE EMPTY**\n\n**Explanation**\u00a0 The kettle ran dry.\n\n${FIX}`,
    ],
    ['tab rows', 'KET001\tKETTLE EMPTY\n-----\t---\nExplanation:\tThe kettle ran dry.\nAction\tFill the kettle.'],
    [
      'pipe rows',
      '| KET001 | KETTLE EMPTY |\n|--|--|\n| Explanation | The kettle ran dry. |\n| Action | Fill the kettle. |',
    ],
    [
      'bullets',
      '- KET001**   **KETTLE EMPTY**\n- Explanation**  The kettle ran dry.\n- Action**  Fill the kettle.\n- ',
    ],
    ['indented', `    KET001  KETTLE EMPTY\n\n        ${WHY}\n        ${FIX}`],
    ['CRLF', `\ufeffKET001: KETTLE EMPTY\r\n\r\n${WHY}\r\n\r\n${FIX}\r`],
    ['fused, bold', 'KET001 KETTLE EMPTY**Explanation:** The kettle ran dry.**Action:** Fill the kettle.'],
    ['fused, plain', `KET001 KETTLE EMPTY ${WHY} ${FIX}`],
    ['severity letter', `KET001E KETTLE EMPTY\n${WHY}\n${FIX}`],
    ['mixed-case id', `Ket001 KETTLE EMPTY\n${WHY}\n${FIX}`],
    ['Cyrillic id', `\u041a\u0415\u0422001 KETTLE EMPTY\n${WHY}\n${FIX}`],
  ])('%s', (_, text) => {
    const { ids, variant, file } = extract(text);
    expect(ids).toEqual(['KET001']);
    expect(variant('KET001')).toMatchObject({
      ...BODY,
      text: ['KETTLE EMPTY'],
      source: { file: 'manual.txt', line: 1 },
    });
    expect(file.unplaced).toEqual([]);
  });
});

describe('ids', () => {
  test.each([
    ['', 'PARM ERROR 23', ['PARM-23']],
    ['', 'PARM-ERROR 023 [DETECTED DURING SYSTEM OPEN]', ['PARM-23']],
    ['', '## Parm-Error 7', ['PARM-7']],
    ['', 'Response 0', ['RSP-0']],
    ['', 'Response code 148 (ADARSP148)', ['RSP-148']],
    ['', 'Response 301-303', ['RSP-301', 'RSP-302', 'RSP-303']],
    ['', 'User abend 0035', ['ABEND-35']],
    ['', 'ADAKET**Return Code 4 or 8**', ['ADAKET-RC4', 'ADAKET-RC8']],
    ['ADAKET', 'Return Code 16', ['ADAKET-RC16']],
    ['ADAKET Error Messages', 'ERROR-121 DRY', ['ADAKET-121']],
    ['# ADAKET error and warning messages', 'Warning-127 Dry', ['ADAKET-127']],
    ['ADAKET ERROR MESSAGES', 'INFO-001 DRY', ['ADAKET-001']],
    ['Errors Common to All Utilities', 'ERROR-007 DRY', ['UTIL-007']],
    ['', 'ERROR-007 DRY', ['UTIL-007']],
    ['', 'ERROR 7 Dry', ['ADARUN-7']],
    ['ADARUN Statement Messages', 'ERROR 140 Dry', ['ADARUN-140']],
    ['', 'SEL-901 DRY', ['SEL901']],
    ['', 'KWARn-131 DRY', ['KWARN-131']],
    ['', 'ADAZ9O DRY', ['ADAZ9O']],
    ['', 'ADAZ2I DRY', ['ADAZ2I']],
    ['', 'ADAZAB DRY', ['ADAZAB']],
    ['', 'KET01I DRY', ['KET01']],
    ['', 'NETP818I DRY', ['NETP818']],
  ])('%s / %s', (title, heading, ids) => {
    const result = extract(title, heading, WHY);
    expect(result.ids).toEqual(ids);
    for (const id of ids) expect(result.variant(id).explanation).toBe(BODY.explanation);
  });

  test('leading zeros and a last letter that is no severity tell ids apart', () => {
    const headings = ['ADAZ01 A', 'ADAZ001 B', 'KET02A C', 'KET02E D'];
    expect(extract(...headings.flatMap((heading) => [heading, WHY])).ids).toEqual([
      'ADAZ001',
      'ADAZ01',
      'KET02A',
      'KET02E',
    ]);
  });

  test('a garbled id is corrected with its reason, and the real id of the same spelling is not', () => {
    const { ids, file } = extract('ADAN80 KETTLE ON', WHY, 'ADAN80 AOS operator command: x', WHY, 'ADEN1 DRY', WHY);
    expect(ids).toEqual(['ADAN80', 'ADAN8O', 'ADANE1']);
    expect(file.repairs).toMatchObject([
      { line: 5, kind: 'garbled-id', detail: expect.stringContaining('the letter O') },
      { line: 9, kind: 'garbled-id' },
    ]);
  });

  test('each chapter gives its utility to the same number, and later return codes keep theirs', () => {
    const chapters = ['ADAKET Error Messages', 'ERROR-121 A', WHY, 'ADAPOT Error Messages', 'ERROR-121 B', WHY];
    const codes = ['ADAURN**Return Code 4**', WHY, 'Return Code 8', WHY];
    expect(extract(...chapters, ...codes).ids).toEqual(['ADAKET-121', 'ADAPOT-121', 'ADAURN-RC4', 'ADAURN-RC8']);
  });

  test('messages without a number are named by utility and order', () => {
    const { ids, entry } = extract(
      'ADAKET Messages',
      'ERROR-121 A',
      WHY,
      'Other Messages',
      'BOILING',
      WHY,
      FIX,
      'POURED',
      WHY,
    );
    expect(ids).toEqual(['ADAKET-121', 'ADAKET-TEXT1', 'ADAKET-TEXT2']);
    expect(entry('ADAKET-TEXT1')).toMatchObject({ unnumbered: true, variants: [{ ...BODY, text: ['BOILING'] }] });
  });

  test('a reused id keeps each variant', () => {
    const { entry } = extract('KET001 DRY', WHY, 'KET001 WET', 'Explanation: It leaks.');
    expect(entry('KET001').variants).toMatchObject([{ text: ['DRY'] }, { text: ['WET'], explanation: 'It leaks.' }]);
  });
});

describe('damaged headings', () => {
  test('several entries on one line; the list below belongs to the last', () => {
    const line = 'KET001 A**Explanation:** One.**Action:** Two.**KET002 B****Explanation:** Three. **KET003** C';
    const { variant, repairs } = extract(line, 'Explanation: Either:', '- left\n- right');
    expect(variant('KET001')).toMatchObject({ text: ['A'], explanation: 'One.', action: 'Two.' });
    expect(variant('KET002')).toMatchObject({ text: ['B'], explanation: 'Three.', source: { line: 1 } });
    expect(variant('KET003')).toMatchObject({ text: ['C'], explanation: 'Either:\n- left\n- right' });
    expect(repairs).toContain('fused-line');
  });

  test.each(['**ERROR Lid open\n8**', 'ERROR Lid open\n\n8', 'WARNING **Lid open**\n8'])('number below: %j', (text) => {
    const { variant, repairs } = extract(text, WHY);
    expect(variant('ADARUN-8').text).toEqual(['Lid open']);
    expect(repairs).toContain('detached-number');
  });

  const LONG = 'THE KETTLE ON THE SECOND SHELF CANNOT BE REACHED FROM';
  test.each([
    [`**KET001 ${LONG}\nTHE FLOOR**`, [`${LONG} THE FLOOR`]],
    [`KET001 ${LONG}\n\nor POURED`, [`${LONG} or POURED`]],
    ['KET001 { HOT |\nCOLD }', ['{ HOT | COLD }']],
    [`**KET001 ${LONG}  \nSHELF=*shelf* POT $nn$**`, [LONG, 'SHELF={shelf} POT {nn}']],
    ['KET001 **ONE**\n\nKET001 **TWO**', ['ONE', 'TWO']],
    ['KET001 ONE**KET001 TWO****KET001 THREE**', ['ONE', 'TWO', 'THREE']],
    ['KET001 ONE KET001 TWO', ['ONE', 'TWO']],
    ['KET001 ONE\nPOTS01 TWO', ['ONE', 'POTS01 TWO']],
    ['KET001 Now b o i l i n g = { y e s | n o }', ['Now boiling = { yes | no }']],
    ['KET001 NO \\$POT IN *shelf***RACK***x*', ['NO $POT IN shelfRACKx']],
    ['KET001 *** LID OPEN ***', ['* LID OPEN *']],
    ['KET001 Pot <pot> failed', ['Pot <pot> failed']],
    ['KET001 dbid POT pot-name IS AT level', ['{dbid} POT {pot-name} IS AT {level}']],
    ['KET001 TEA GETMAIN failed', ['TEA GETMAIN failed']],
  ])('printed text of %j', (heading, text) => {
    const { ids, variant } = extract(heading, WHY);
    expect(ids).toEqual(['KET001']);
    expect(variant('KET001').text).toEqual(text);
  });

  test('a heading alone does not borrow the next body', () => {
    const { variant, repairs } = extract('KET001 A', 'KET002 B', WHY, 'KET003 C', 'KET004 D', FIX);
    expect(variant('KET001')).toMatchObject({ text: ['A'], explanation: '', action: '' });
    expect(variant('KET002').explanation).toBe(BODY.explanation);
    expect(variant('KET003')).toMatchObject({ text: ['C'], action: '' });
    expect(variant('KET004')).toMatchObject({ explanation: '', action: BODY.action });
    expect(repairs).toEqual(['heading-only', 'heading-only']);
  });
});

describe('lines that only look like headings', () => {
  test.each([
    'Table of Contents\n\nADAKET Error Messages\t12\nADAKET\t14\nADAKET\t15',
    'Overview of Messages\n\nKET001\tKET002\tKET003\tĺ\nKET004\t\t',
    'ERROR 1 | ERROR 2',
    'Range\tUsed for\nKET01-09\tkettles.\nKET10-19\tpots.',
  ])('before the entries: %j', (text) => {
    const { ids, variant, file } = extract(text, 'KET001 A', WHY);
    expect(ids).toEqual(['KET001']);
    expect(variant('KET001').text).toEqual(['A']);
    expect(file.unplaced).toEqual([]);
  });

  test.each([
    'KET002\t* POTS\t1\t0\nKET003\t* LIDS\t2\t0',
    '```\nKET002 POTS\n```',
    'ADAKET stops with a warning.',
    '- ADAKET saw no water\n- ADAKET saw no lid',
    'KET009 is printed next.',
    'For the level see message\nKET009 printed below it.',
    'BS2000 systems differ',
    'Action may be needed later.',
  ])('within an entry: %j', (text) => {
    const { ids, variant } = extract('KET001 A', WHY, text, FIX, 'KET005 B', WHY);
    expect(ids).toEqual(['KET001', 'KET005']);
    expect(variant('KET001').action).toBe(BODY.action);
    expect(variant('KET001').explanation).toContain(/\w{6,}/.exec(text)[0]);
  });

  test.each([
    'Teapot Messages (POT001 - POT009)',
    'POTnnn-Teapot Messages\n\nThese come from the pot.',
    'POT001 Teapot Message',
    'Explanation of Terms in the Messages\n\nA pot holds tea.',
    'Teapot Recovery',
    '## About the pot\n\nA pot holds tea.',
  ])('a section title does not leak: %j', (title) => {
    const { variant } = extract('KET001 A', WHY, FIX, title, 'POT001 B', WHY);
    expect(variant('KET001')).toMatchObject(BODY);
    expect(variant('POT001').text).toEqual(['B']);
  });

  test('a running head or an unclosed fence does not cut an entry', () => {
    const { variant } = extract('KET001 A', WHY, 'Page 7', 'Kettle Messages', FIX, '```', 'KET002 B', WHY);
    expect(variant('KET001')).toMatchObject(BODY);
    expect(variant('KET002').explanation).toBe(BODY.explanation);
  });
});

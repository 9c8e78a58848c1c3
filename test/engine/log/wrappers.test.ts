import { describe, expect, test } from 'vitest';
import { unwrap, WRAPPERS } from '../../../src/engine/log/wrappers.ts';

describe.each(WRAPPERS)('$name', ({ samples, nearMisses, captures }) => {
  test.each(Object.entries(samples))('unwraps %j', (prefix, captured) => {
    const line = unwrap(`${prefix}ADAN03 00412`);
    expect(line.body).toBe('ADAN03 00412');
    expect(captures === 'connector' ? line.connector : line.job).toBe(captured);
  });

  test.each(nearMisses)('leaves %j', (line) => expect(unwrap(line)).toEqual({ body: line, wrapped: false }));
});

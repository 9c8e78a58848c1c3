import { expect, it, vi } from 'vitest';
import { catalog } from '../../support/catalog.ts';

it('loads the simulator only when it is needed, and keeps the diagnosis if that fails', async () => {
  const load = vi.fn(() => ({ adviseFix: () => JSON.parse('{') }));
  vi.doMock('../../../src/engine/reproduce/from-log/advise.ts', load);
  const fresh = await import('../../../src/engine/reproduce/diagnose-with-fix.ts');
  expect(await fresh.diagnoseWithFix(catalog, 'ADAX12 00412 UNABLE TO OBTAIN AXMVT STORAGE')).toMatchObject({
    fix: null,
    notes: [],
  });
  expect(load).not.toHaveBeenCalled();
  expect(await fresh.diagnoseWithFix(catalog, 'PARM-ERROR 039 DETECTED DURING SYSTEM OPEN')).toMatchObject({
    rootCause: { id: 'PARM-39' },
    fix: null,
    notes: [expect.stringContaining('No fix could be simulated')],
  });
});

export { diagnoseWithFix, type FixOptions } from './diagnose-with-fix.ts';
export { reproduce, type ReproduceOptions } from './from-code.ts';
export { adviseFix } from './from-log/advise.ts';
export { reproduceFromLog } from './from-log/index.ts';
export type { LogOptions } from './from-log/read-clues.ts';
export { listCases } from './recipes/index.ts';
export type * from './types.ts';

export { formatConsole, formatLogLine } from './format.ts';
export { LIMITS } from './limits.ts';
export { ScenarioError } from './scenario/error.ts';
export { parseScenario } from './scenario/parse.ts';
export type { Action, ActionInput, CallSpec, JobSpec, Scenario, ScenarioInput, SystemSpec } from './scenario/schema.ts';
export { simulate, Simulation } from './simulation.ts';
export type * from './types.ts';

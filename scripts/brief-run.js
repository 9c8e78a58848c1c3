// For a Node process that runs much code a few times each, as builds and tests do. There V8's optimising compiler
// takes a third of the processor time, and earns little of it back. Plain JavaScript, since the install uses it.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--no-turbo-inlining');
// Optimise later. Newer releases of V8 lack this flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');

/** The option that loads this file into another process. */
export const BRIEF_RUN = `--import=${import.meta.url}`;

/** An environment in which each Node process loads this file. */
export const briefRunEnv = () => ({ ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${BRIEF_RUN}` });

import { WorkerClient } from '../workers/client.ts';
import type { LibraryOperations } from './library/worker.ts';
import { callerOf, type Order } from './operations.ts';
import type { RunOperations } from './run/worker.ts';

export const runner = new WorkerClient<Order, unknown>(
  () => new Worker(new URL('./run/worker.ts', import.meta.url), { type: 'module' }),
);

export const askRunner = callerOf<RunOperations>(runner);

export const askLibrary = callerOf<LibraryOperations>(
  new WorkerClient(() => new Worker(new URL('./library/worker.ts', import.meta.url), { type: 'module' })),
);

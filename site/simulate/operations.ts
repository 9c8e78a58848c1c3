/** A worker that offers several functions. */
import type { WorkerClient } from '../workers/client.ts';

type Operations = Record<string, (...args: never[]) => unknown>;

export interface Order {
  name: string;
  args: unknown[];
}

export const dispatchTo =
  (operations: Operations) =>
  ({ name, args }: Order): unknown =>
    operations[name]?.(...(args as never[]));

export type Caller<All extends Operations> = <Name extends keyof All & string>(
  name: Name,
  ...args: Parameters<All[Name]>
) => Promise<Awaited<ReturnType<All[Name]>>>;

export const callerOf = <All extends Operations>(client: WorkerClient<Order, unknown>): Caller<All> =>
  ((name: string, ...args: unknown[]) => client.run({ name, args })) as Caller<All>;

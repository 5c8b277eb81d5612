/** Pure functions of one plain-data request, which can therefore run in any thread. */
export type JobTable = Record<string, (request: never) => unknown>;

/** Runs a job of the table somewhere. */
export type Caller<Table extends JobTable> = <Name extends keyof Table & string>(
  name: Name,
  request: Parameters<Table[Name]>[0],
) => Promise<Awaited<ReturnType<Table[Name]>>>;

/** Runs jobs in the calling thread. */
export function localCaller<Table extends JobTable>(table: Table): Caller<Table> {
  return (async (name, request) => table[name](request as never)) as Caller<Table>;
}

/** `items` in runs of at most `size`. */
export function batches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/** While the main process is busy, V8 may collect the promise of an evaluation. The code has run; its answer is lost. */
const isLost = (error: Error) => error.message.includes("Resulting promise was garbage collected");

/** For an evaluation that only reads: asks again. */
export const asking = <Value>(read: () => Promise<Value>): Promise<Value> =>
  read().catch((error) => (isLost(error) ? asking(read) : Promise.reject(error)));

/** For an evaluation that only acts, and must not act twice. */
export const acting = (action: Promise<unknown>): Promise<void> =>
  action.then(
    () => {},
    (error) => (isLost(error) ? undefined : Promise.reject(error)),
  );

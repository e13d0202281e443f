/** On Windows, a virus scanner or OneDrive holds a file for a moment after it changes. These wait that out. */
import { setTimeout as sleep } from "node:timers/promises";

const HELD = ["EPERM", "EBUSY"];
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 900, 900];

/** Throws the error unless it is worth another try. */
function pauseAfter(error: unknown, tries: number): number {
  if (tries === PAUSES_MS.length || !HELD.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  return PAUSES_MS[tries];
}

export async function whenFree<Value>(action: () => Promise<Value>): Promise<Value> {
  for (let tries = 0; ; tries++) {
    try {
      return await action();
    } catch (error) {
      await sleep(pauseAfter(error, tries));
    }
  }
}

export function whenFreeSync<Value>(action: () => Value): Value {
  for (let tries = 0; ; tries++) {
    try {
      return action();
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, tries));
    }
  }
}

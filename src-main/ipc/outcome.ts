import { messageOf } from "../../src-core/text/input-error.ts";
import type { Outcome } from "./api.ts";

/** `work` gives undefined where the user cancelled. */
export async function outcomeOf<Value>(work: () => Promise<Value | undefined>): Promise<Outcome<Value>> {
  try {
    const value = await work();
    return value === undefined ? { status: "cancelled" } : { status: "done", value };
  } catch (error) {
    return { status: "failed", message: messageOf(error) };
  }
}

/**
 * A limit that ties two fields must not forbid changing either of them first. So the editor works on a draft,
 * which may break such limits, and what is computed and saved is the valid scenario nearest to it.
 */
import { isRecord } from "../../src-core/fields/records.ts";
import { InputError, type InputProblem } from "../../src-core/text/input-error.ts";
import { checkScenario } from "../../src-core/scenario/check.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { share } from "./share.ts";

export interface Entry {
  /** Names the scenario for as long as the project is open, whatever becomes of its id. */
  key: number;
  draft: Scenario;
  valid: Scenario;
  /** Of the draft. */
  problems: InputProblem[];
}

let lastKey = 0;

export const entryOf = (valid: Scenario): Entry => ({ key: ++lastKey, draft: valid, valid, problems: [] });

export function problemsFrom(check: () => unknown): InputProblem[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

const problemsOf = (scenario: unknown): InputProblem[] => problemsFrom(() => checkScenario(scenario));

/** Moves from `valid` towards `wanted`, whole if that is allowed and else field by field. */
function approach(valid: unknown, wanted: unknown, allows: (value: unknown) => boolean): unknown {
  if (valid === wanted || allows(wanted)) return wanted;
  if (!isRecord(valid) || !isRecord(wanted)) return valid;
  const reached = { ...valid };
  for (const key of Object.keys({ ...valid, ...wanted })) {
    reached[key] = approach(valid[key], wanted[key], (value) => allows({ ...reached, [key]: value }));
  }
  return reached;
}

/** The entry with a new draft. The fields that break a limit keep the value that they have in `entry.valid`. */
export function redrafted(entry: Entry, draft: Scenario): Entry {
  const problems = problemsOf(draft);
  const nearest =
    problems.length === 0 ? draft : approach(entry.valid, draft, (value) => problemsOf(value).length === 0);
  return { key: entry.key, draft, valid: share(entry.valid, nearest as Scenario), problems };
}

/** The problems of a draft, as its fields show them. */
import { valueAt } from "../../src-core/fields/records.ts";
import { placeOf } from "../../src-core/scenario/field-list.ts";
import type { InputProblem } from "../../src-core/text/input-error.ts";
import type { FieldProblem } from "../controls/field.ts";
import type { Entry } from "../state/draft.ts";

export const describeProblem = ({ path, message }: InputProblem): string =>
  `${placeOf(path.join(".")) ?? "Scenario"}: ${message}`;

/** The problem of a field itself, or of a part of it. */
export const ownProblem = ({ problems }: Entry, path: string): InputProblem | undefined =>
  problems.find((problem) => `${problem.path.join(".")}.`.startsWith(`${path}.`));

/** Also tells of a value that is right by itself, but waits for another field to change. */
export function fieldProblem(entry: Entry, path: string): FieldProblem | undefined {
  if (entry.problems.length === 0) return undefined;
  const waits = JSON.stringify(valueAt(entry.draft, path)) !== JSON.stringify(valueAt(entry.valid, path));
  const message = `Waits for a change in ${describeProblem(entry.problems[0])}`;
  return ownProblem(entry, path) ?? (waits ? { message, waits } : undefined);
}

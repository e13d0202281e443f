/** Checks what a program hands to the library: it may be plain JavaScript, with no types to stop it. */
import { optional, type core } from "zod/mini";
import { isRecord } from "../fields/records.ts";
import { object, refusal, text, wrongChoice } from "../fields/schema.ts";
import { errorOf, problemsOf, under, type Path } from "../fields/problems.ts";
import { MAX_NAME_LENGTH } from "../scenario/limits.ts";
import type { Scenario, Waveform } from "../scenario/types.ts";
import type { IqSamples } from "./iq-samples.ts";

/** So that a sample's square is a number too. */
const LARGEST_SAMPLE = 1e140;

export const refuse = (path: Path, message: string): Error => errorOf([{ path, message }]);

/** Every function takes a waveform's id, besides the options of its own `shape`. */
export function checkOptions<Shape extends core.$ZodLooseShape>(options: unknown, shape: Shape) {
  const result = object({ waveform: optional(text(MAX_NAME_LENGTH)), ...shape }).safeParse(options);
  if (!result.success) throw errorOf(under(["options"], problemsOf(result.error.issues)));
  return result.data;
}

export function waveformById({ waveforms }: Scenario, id: string | undefined): Waveform {
  const ids = waveforms.map((waveform) => waveform.id);
  if (id !== undefined && !ids.includes(id)) throw refuse(["options", "waveform"], wrongChoice(id, ids));
  return waveforms[id === undefined ? 0 : ids.indexOf(id)];
}

/** An array or typed array with a value for each of the scenario's samples. */
export function checkRow(row: unknown, path: Path, { sampling: { samples } }: Scenario): ArrayLike<unknown> {
  if (!Array.isArray(row) && !(ArrayBuffer.isView(row) && "length" in row)) {
    throw refuse(path, refusal(row, `a list of ${samples} numbers`));
  }
  const values = row as ArrayLike<unknown>;
  if (values.length === samples) return values;
  throw refuse(path, `There are ${values.length} values here, and the scenario has ${samples} samples.`);
}

function checkPart(part: unknown, path: Path, scenario: Scenario): ArrayLike<number>[] {
  if (!Array.isArray(part) || part.length === 0) {
    throw refuse(path, refusal(part, "a list with a list of samples for each pulse"));
  }
  for (const [pulse, row] of part.entries()) {
    const values = checkRow(row, [...path, pulse], scenario);
    for (let n = 0; n < values.length; n++) {
      const value = values[n];
      if (typeof value !== "number" || !(Math.abs(value) <= LARGEST_SAMPLE)) {
        throw refuse([...path, pulse, n], refusal(value, `a number within ±${LARGEST_SAMPLE}`));
      }
    }
  }
  return part as ArrayLike<number>[];
}

export function checkSamples(samples: unknown, scenario: Scenario): IqSamples {
  if (!isRecord(samples)) throw refuse(["samples"], refusal(samples, "an object with i and q"));
  const [i, q] = ["i", "q"].map((part) => checkPart(samples[part], ["samples", part], scenario));
  if (i.length === q.length) return { i, q };
  throw refuse(["samples"], `i has ${i.length} pulses and q has ${q.length}: they must have as many.`);
}

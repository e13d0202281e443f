/** Which variable of a file holds the echoes. */
import { isDelayDoppler, isSecondBand } from "../../../../arrays/products.ts";
import {
  type ArrayFile,
  findVariable,
  listVariables,
  nameOf,
  sizeOf,
  type Variable,
} from "../../../../arrays/variable.ts";
import { InputError } from "../../../../text/input-error.ts";

const ECHO_NAME = /waveform|echo|i2q2|(?:^|_)wf/i;
const NOT_POWER = /coherence|ph_diff|phase|scale|flag|numval|agc|^[iq]_meas/i;
/** Shorter rows are vectors, or the twenty measurements of a second. */
const FEWEST_GATES = 41;

const isMatrix = ({ shape }: Variable): boolean => shape.length === 2 || shape.length === 3;

/** Those that are named as echoes, the likeliest first: in the main band, pulse-limited, and at the full rate. */
export function namedEchoes(file: ArrayFile): Variable[] {
  const demerit = (variable: Variable): number =>
    2 * Number(isSecondBand(variable)) + Number(isDelayDoppler(file, variable));
  return file.variables
    .filter(
      (variable) =>
        isMatrix(variable) &&
        Math.max(...variable.shape.slice(-1), variable.isColumnMajor ? variable.shape[0] : 0) >= FEWEST_GATES,
    )
    .filter((variable) => ECHO_NAME.test(nameOf(variable)) && !NOT_POWER.test(nameOf(variable)))
    .sort((a, b) => demerit(a) - demerit(b) || sizeOf(b.shape) - sizeOf(a.shape));
}

/** With the others that the user might have meant. */
export function chooseEchoes(
  file: ArrayFile,
  samples: number,
  wanted?: string,
): { variable: Variable; others: Variable[] } {
  const named = namedEchoes(file);
  const shaped = file.variables.filter(
    (variable) => variable.shape.includes(samples) && (isMatrix(variable) || file.variables.length === 1),
  );
  const matrices = file.variables.filter(
    (variable) => isMatrix(variable) && variable.shape.filter((length) => length > 1).length > 1,
  );
  const candidates = [named, shaped, matrices].find(({ length }) => length > 0) ?? file.variables;
  const isSure = named.length > 0 || candidates.length === 1;
  const variable =
    wanted === undefined ? (isSure ? candidates[0] : undefined) : findVariable(file, wanted, candidates);
  if (variable) return { variable, others: candidates.filter((other) => other !== variable) };
  throw new InputError(
    "No variable is known by its name to hold the echoes. Name it (--variable PATH, or Variable in the window). " +
      `The candidates are: ${listVariables(candidates)}. A Level-2 file has no echoes, and is imported as measured noise.`,
  );
}

/** Which variable of a file holds the echoes. */
import { isDelayDoppler, isSecondBand } from "../../../../text/arrays/products.ts";
import {
  type ArrayFile,
  findVariable,
  listVariables,
  nameOf,
  sizeOf,
  type Variable,
} from "../../../../text/arrays/variable.ts";
import { InputError } from "../../../../text/input-error.ts";

const ECHO_NAME = /waveform|echo|i2q2|(?:^|_)wf/i;
const NOT_POWER = /coherence|ph_diff|phase|scale|flag|numval|agc|^[iq]_meas/i;
/** Shorter rows are vectors, or the twenty measurements of a second. */
const FEWEST_GATES = 41;

const isMatrix = ({ shape }: Variable): boolean => shape.length === 2 || shape.length === 3;

const hasGates = ({ shape, isColumnMajor }: Variable): boolean =>
  shape[isColumnMajor ? 0 : shape.length - 1] >= FEWEST_GATES;

/** Those that are named as echoes, the likeliest first: in the main band, pulse-limited, and at the full rate. */
function namedEchoes(file: ArrayFile): Variable[] {
  const demerit = (variable: Variable): number =>
    2 * Number(isSecondBand(variable)) + Number(isDelayDoppler(file, variable));
  return file.variables
    .filter((variable) => isMatrix(variable) && hasGates(variable))
    .filter((variable) => ECHO_NAME.test(nameOf(variable)) && !NOT_POWER.test(nameOf(variable)))
    .sort((a, b) => demerit(a) - demerit(b) || sizeOf(b.shape) - sizeOf(a.shape));
}

/** The named ones; else those of the window's shape; else whatever could be echoes at all. */
export function echoCandidates(file: ArrayFile, samples: number): Variable[] {
  const matrices = file.variables.filter(
    (variable) => isMatrix(variable) && variable.shape.filter((length) => length > 1).length > 1,
  );
  const shaped = matrices.filter(({ shape }) => shape.includes(samples));
  const wide = matrices.filter(hasGates);
  return (
    [namedEchoes(file), shaped, wide].find(({ length }) => length > 0) ??
    (file.format === "NetCDF" ? [] : file.variables)
  );
}

/** With the others that the user might have meant. */
export function chooseEchoes(
  file: ArrayFile,
  samples: number,
  wanted?: string,
): { variable: Variable; others: Variable[] } {
  const candidates = echoCandidates(file, samples);
  if (wanted === undefined && candidates.length === 0) {
    throw new InputError(
      "The file holds no matrix of echoes. A Level-2 file has none, and is imported as measured noise.",
    );
  }
  const isSure = candidates.length === 1 || namedEchoes(file).length > 0;
  const variable =
    wanted === undefined ? (isSure ? candidates[0] : undefined) : findVariable(file, wanted, candidates);
  if (variable) return { variable, others: candidates.filter((other) => other !== variable) };
  throw new InputError(
    "No variable is known by its name to hold the echoes. Name it (--variable PATH, or Read as… in the window). " +
      `The candidates are: ${listVariables(candidates)}. `,
  );
}

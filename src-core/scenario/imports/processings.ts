/** The pairs of wave height and range noise that a Level-2 file holds. */
import { groupOf, isDelayDoppler, isSecondBand, missionOf, wordsOf } from "../../text/arrays/products.ts";
import { type ArrayFile, nameOf, textIn, type Variable } from "../../text/arrays/variable.ts";
import type { Retracker } from "../types.ts";

export interface Processing {
  swh: Variable;
  noise: Variable;
}

const NOISE_WORDS = ["range", "rms", "std"];

/** Their standard processing fits mispointing too. */
const FOUR_PARAMETER_MISSIONS = /jason|ostm|sentinel|saral|altika|envisat|cryosat|swot/i;

const otherWords = (variable: Variable, own: string[]): string =>
  wordsOf(variable)
    .filter((word) => !own.includes(word))
    .sort()
    .join();

const isSeries = ({ shape, isComplex }: Variable): boolean => shape.length === 1 && !isComplex;

/** The main band first, and in it the standard processing, which has the plainest name. */
export function processingsOf({ variables }: ArrayFile): Processing[] {
  const series = variables.filter(isSeries);
  const has = (variable: Variable, ...words: string[]): boolean =>
    wordsOf(variable).some((word) => words.includes(word));
  const heights = series.filter((variable) => has(variable, "swh"));
  return series
    .filter((variable) => has(variable, "range") && has(variable, "rms", "std"))
    .flatMap((noise) => {
      const swh = heights.find(
        (height) =>
          groupOf(height) === groupOf(noise) &&
          height.shape[0] === noise.shape[0] &&
          otherWords(height, ["swh"]) === otherWords(noise, NOISE_WORDS),
      );
      return swh ? [{ swh, noise }] : [];
    })
    .sort(
      ({ noise: a }, { noise: b }) =>
        Number(isSecondBand(a)) - Number(isSecondBand(b)) ||
        Number(has(b, "ocean")) - Number(has(a, "ocean")) ||
        wordsOf(a).length - wordsOf(b).length,
    );
}

/** For a layout that is not known: the likeliest by their names first, then by their units. */
export function noiseCandidates({ variables }: ArrayFile): Variable[] {
  const likelihood = (variable: Variable): number =>
    2 *
      Number(
        /swh|wave.?height|^hs|rms|std|noise/i.test(`${nameOf(variable)} ${textIn(variable, "long_name")}`),
      ) +
    Number(/^(?:[cm]?m|met(?:er|re)s?)$/.test(textIn(variable, "units")));
  return variables
    .filter(isSeries)
    .map((variable) => ({ variable, rank: likelihood(variable) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ variable }) => variable);
}

/** The retracker whose prediction the noise is to be set against. None for a fit that the model does not have. */
export function retrackerOf(file: ArrayFile, noise: Variable): Retracker | undefined {
  const words = wordsOf(noise);
  if (isDelayDoppler(file, noise)) return "sar3";
  if (words.includes("mle3")) return "ls3";
  const isStandard = words.every((word) =>
    [...NOISE_WORDS, "ocean", "ku", "ka", "plrm", "mle4"].includes(word),
  );
  return isStandard && FOUR_PARAMETER_MISSIONS.test(missionOf(file)) ? "ls4" : undefined;
}

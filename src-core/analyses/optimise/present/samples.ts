import { type Chirp, samplesOf } from "../../../model/optimum/chirp.ts";
import { type CsvOptions, csvText } from "../../../presentation/csv.ts";

/** Finer than any converter, and half the size of all the digits. */
const DECIMALS = 7;

/** The pulse's I and Q samples, with the time of each from the first. */
export function samplesCsv({
  chirp,
  sampleRateMHz,
  options,
}: {
  chirp: Chirp;
  sampleRateMHz: number;
  options?: CsvOptions;
}): string {
  const { i, q } = samplesOf(chirp);
  const rows = Array.from(i, (_, k) => [
    Number(((1e3 * k) / sampleRateMHz).toPrecision(12)),
    Number(i[k].toFixed(DECIMALS)),
    Number(q[k].toFixed(DECIMALS)),
  ]);
  return csvText(["time (ns)", "I", "Q"], rows, options);
}

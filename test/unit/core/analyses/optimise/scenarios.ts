import { readFileSync } from "node:fs";
import { computeBounds } from "../../../../../src-core/index.ts";
import { checkScenario } from "../../../../../src-core/scenario/check.ts";

const read = (name) => JSON.parse(readFileSync(`test/fixtures/reference/optimum.${name}`, "utf8")).scenarios;

export const REFERENCE = read("echobound").map((scenario, i) => ({ scenario, ...read("expected.json")[i] }));

/** The in-flight case in a short window, which is quick to search. */
export function smallScenario({ instrument = {}, sampling = {}, ...rest } = {}) {
  const { scenario } = REFERENCE[1];
  return checkScenario({
    ...scenario,
    instrument: { ...scenario.instrument, ...instrument },
    sampling: { oversampling: 2, samples: 48, leadingEdgeSample: 20, delayOffsets: 1, ...sampling },
    ...rest,
  });
}

/** By the full model: the geometric mean over the scenario's seas. */
export async function boundOf(scenario, waveform) {
  const { rows, waveforms } = await computeBounds({ ...scenario, waveforms: [waveform] });
  const rangeCm = Math.exp(rows.reduce((sum, row) => sum + Math.log(row.rangeStdCm), 0) / rows.length);
  return { rangeCm, outOfBandShare: waveforms[0].outOfBandShare };
}

/** The most that a tabulated spectrum rises over a mask, on a fine grid and with none of the product's code. */
export function overMaskDb({ frequencyMHz, power }, { offsetMHz, levelDb }, bandwidthMHz = 320) {
  const along = (xs, ys, x) => {
    const i = xs.findIndex((next) => next > x);
    return i <= 0 ? ys.at(i) : ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1]);
  };
  const energy = power.reduce(
    (sum, y, i) => (i ? sum + (y + power[i - 1]) * (frequencyMHz[i] - frequencyMHz[i - 1]) : 0),
    0,
  );
  const grid = Array.from({ length: 5000 }, (_, i) => ((i + 0.5) / 5000) * frequencyMHz.at(-1));
  return Math.max(
    ...grid.map(
      (x) =>
        10 * Math.log10((along(frequencyMHz, power, x) * bandwidthMHz) / energy) -
        along(offsetMHz, levelDb, x),
    ),
  );
}

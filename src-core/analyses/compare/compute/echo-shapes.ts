import { echoCovariance, echoPower, noiseCovariance } from "../../../model/covariance/echo.ts";
import { fromDb } from "../../../numerics/decibels.ts";
import type { OnProgress } from "../../job.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { sampleTimes, setupOf, windowOf } from "../../../scenario/setup.ts";
import { cellM, spreadCells } from "../../../scenario/units.ts";
import { snrOffsetDb } from "./accuracy.ts";
import type { EchoShapes } from "./detail-types.ts";
import { waveformFacts } from "./facts.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";

/** The mean echo is drawn with this many steps over the window, and as many again over the leading edge. */
const STEPS = 160;

/** Correlations are shown this many cells to either side, or over the longest chip. */
const LEAST_LAG_CELLS = 4;
const MAX_LAG_SAMPLES = 64;

/** The diagonal of R = k·A + Rn + ε·I and its row at the leading edge, with the edge exactly on a sample. */
export function computeEchoShapes(scenario: Scenario, onProgress: OnProgress): EchoShapes {
  const { instrument, waveforms } = scenario;
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const facts = waveformFacts(scenario);
  const window = windowOf(scenario.sampling);
  const state = { delay: 0, spread: spreadCells(instrument, sigmaZM) };

  const samples = Array.from(sampleTimes(window, 0));
  const [start, end] = [samples[0], samples[samples.length - 1]];
  const edge = 4 * state.spread + LEAST_LAG_CELLS;
  const times = ascending([
    ...evenlySpaced(start, end, STEPS),
    ...evenlySpaced(Math.max(start, -edge), Math.min(end, edge), STEPS),
  ]);

  const chipCells = facts.map(({ chipLengthNs }) => 1e-3 * (chipLengthNs ?? 0) * instrument.bandwidthMHz);
  const lagCells = Math.max(LEAST_LAG_CELLS, ...chipCells);
  const reach = Math.min(MAX_LAG_SAMPLES, Math.max(4, Math.ceil(lagCells * window.oversampling)));
  // A depends only on the samples' times, so those near the edge stand for the whole window.
  const before = Math.min(reach, window.leadingEdgeSample);
  const size = before + 1 + Math.min(reach, window.samples - 1 - window.leadingEdgeSample);
  const nearEdge = { ...window, samples: size, leadingEdgeSample: before };
  const lagSamples = Array.from({ length: size }, (_, i) => i - before);

  return {
    rangeM: times.map((t) => t * cellM(instrument)),
    sampleRangeM: samples.map((t) => t * cellM(instrument)),
    lagSamples,
    waveforms: waveforms.map((waveform, index) => {
      const snr = fromDb(q0Db + snrOffsetDb({ scenario, facts }, index));
      const setup = setupOf(scenario, waveform);
      const echo = echoCovariance({ ...setup, window: nearEdge }, state, []).value;
      const noise = noiseCovariance({ ...setup, window: nearEdge });
      const covariance = (i: number, j: number): number => snr * echo[i * size + j] + noise[i * size + j];
      const power = (at: number[]): number[] =>
        Array.from(echoPower(setup, state, [], Float64Array.from(at)).value, (a) => snr * a + noise[0]);
      const shape = {
        id: waveform.id,
        meanPower: power(times),
        samplePower: power(samples),
        edgeCorrelation: lagSamples.map(
          (_, i) => covariance(before, i) / Math.sqrt(covariance(before, before) * covariance(i, i)),
        ),
      };
      onProgress((index + 1) / waveforms.length);
      return shape;
    }),
  };
}

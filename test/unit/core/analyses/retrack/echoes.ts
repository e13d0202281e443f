/** Synthetic averaged echoes, for tests and the benchmark. */
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { echoCovariance, noiseCovariance } from "../../../../../src-core/model/covariance/echo.ts";
import { flightOf } from "../../../../../src-core/model/simulator/flight/flight.ts";
import { RandomStream } from "../../../../../src-core/numerics/random.ts";
import { trainOf } from "../../../../../src-core/scenario/train.ts";
import { setupOf } from "../../../../../src-core/scenario/setup.ts";
import { spreadCells } from "../../../../../src-core/scenario/units.ts";

/** An instrument like CryoSat-2 in its low-resolution mode. */
export const SCENARIO = {
  id: "ocean",
  instrument: { altitudeKm: 715.5, beamwidthDeg: 1.14, bandwidthMHz: 320, pulses: 91, earthCurvature: true },
  sampling: { oversampling: 1, samples: 128, leadingEdgeSample: 34 },
  sea: { sigmaZM: [0.6] },
  q0Db: [-35],
  waveforms: [{ id: "lfm", kind: "lfm" }],
};

export const PROJECT = { format: "echobound-project", version: 1, name: "Ocean", scenarios: [SCENARIO] };

function normals(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const uniform = () => (generator.next() + 2 ** 31 + 0.5) / 2 ** 32;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/**
 * Mean powers over a noise level of 1. The powers of N pulses have the covariance R²/N, and the cube of a
 * normal variable with that correlation has very nearly their gamma distribution.
 */
export function speckledEchoes(
  count,
  { scenario = SCENARIO, epochGate = 34.3, swhM = 2.5, snr = 100, seed = 1 } = {},
) {
  const setup = setupOf(scenario, scenario.waveforms[0]);
  const { samples, leadingEdgeSample, oversampling } = setup.window;
  const state = {
    delay: (epochGate - leadingEdgeSample) / oversampling,
    spread: spreadCells(scenario.instrument, swhM / 4),
  };
  const noise = noiseCovariance(setup);
  const covariance = echoCovariance(setup, state).value.map((value, i) => snr * value + noise[i]);
  const at = (i, j) => covariance[Math.min(i, j) * samples + Math.max(i, j)];
  const correlation = Array.from({ length: samples }, (_, i) =>
    Array.from({ length: samples }, (_, j) => at(i, j) ** 2 / (at(i, i) * at(j, j)) + (i === j ? 1e-9 : 0)),
  );
  const factor = new CholeskyDecomposition(new Matrix(correlation)).lowerTriangularMatrix.to2DArray();
  const normal = normals(seed);
  const ninth = 1 / (9 * scenario.instrument.pulses);
  return Array.from({ length: count }, () => {
    const white = Array.from({ length: samples }, normal);
    return factor.map((row, i) => {
      let mixed = 0;
      for (let j = 0; j <= i; j++) mixed += row[j] * white[j];
      return at(i, i) * Math.max(0, 1 - ninth + mixed * Math.sqrt(ninth)) ** 3;
    });
  });
}

/** Mean powers of a train of correlated pulses, from the simulator, which shares no code with the prediction. */
export function flownEchoes(count, scenario, swhM) {
  const setup = setupOf(scenario, scenario.waveforms[0]);
  const flight = flightOf(setup, spreadCells(scenario.instrument, swhM / 4), trainOf(scenario, swhM / 4));
  return Array.from({ length: count }, (_, echo) => {
    const power = new Array(setup.window.samples).fill(0);
    const truth = { delay: 0.3, snr: 100, floor: 1e-6 };
    for (const block of flight.echoes(truth, scenario.instrument.pulses, new RandomStream(1, echo))) {
      block.forEach((sample, i) => (power[i % power.length] += sample ** 2));
    }
    return power;
  });
}

/** As an archive would hold them: whole counts, each echo scaled to a peak of 65535. */
export const asCounts = (echo) => {
  const peak = Math.max(...echo);
  return echo.map((power) => Math.round((65535 * power) / peak));
};

export const echoText = (echoes, delimiter = ";") =>
  echoes.map((echo) => `${echo.join(delimiter)}\n`).join("");

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SPEED_OF_LIGHT_M_PER_S as C } from "../../../../../src-core/constants.ts";
import { echoCovariance, echoPower, noiseCovariance } from "../../../../../src-core/model/covariance/echo.ts";
import { sampleTimes } from "../../../../../src-core/scenario/setup.ts";
import { echoSnrOverQ0Db, spreadCells } from "../../../../../src-core/scenario/units.ts";
import { profileAt, seaProfile } from "../../../../../src-core/model/sea/profile.ts";
import { pulseOf } from "../../../../../src-core/waveforms/pulse.ts";
import { between, matrixError, PAPER, paperSetup, relativeError, seeded, smallSetups } from "../setups.ts";
import { roughSea, slowCovariance } from "../slow-reference.ts";

const difference = (above, below, step) => above.map((value, i) => (value - below[i]) / step);

describe("derivatives agree with finite differences", () => {
  it("by the delay, on calm and rough seas", () => {
    fc.assert(
      fc.property(smallSetups, fc.oneof(fc.constant(0), between(0.01, 5)), (setup, spread) => {
        const at = (delay) => echoCovariance(setup, { delay, spread }, ["delay"]);
        const expected = difference(at(0.0711).value, at(0.0709).value, 2e-4);
        expect(matrixError(at(0.071).derivatives[0], expected)).toBeLessThan(1e-4);
      }),
      seeded(30),
    );
  });

  it("by s²", () => {
    fc.assert(
      fc.property(smallSetups, between(0.05, 5), (setup, spread) => {
        const at = (factor) =>
          echoCovariance(setup, { delay: 0.07, spread: spread * Math.sqrt(factor) }, ["spreadSquared"]);
        const expected = difference(at(1.005).value, at(0.995).value, 0.01 * spread ** 2);
        expect(matrixError(at(1).derivatives[0], expected)).toBeLessThan(1e-4);
      }),
      seeded(30),
    );
  });

  it("by ξ²", () => {
    fc.assert(
      fc.property(smallSetups, fc.oneof(fc.constant(0), between(0.05, 5)), (setup, spread) => {
        const step = 1e-5 / setup.beam.sharpness;
        const at = (extra) => {
          const beam = { ...setup.beam, mispointingRad: Math.sqrt(setup.beam.mispointingRad ** 2 + extra) };
          return echoPower({ ...setup, beam }, { delay: 0.07, spread }, ["mispointingSquared"]);
        };
        const expected = difference(at(step).value, at(0).value, step);
        expect(matrixError(at(0).derivatives[0], expected)).toBeLessThan(1e-4);
      }),
      seeded(30),
    );
  });
});

it("the sea's profile is Brown's response convolved with the waves", () => {
  const beams = fc.record({ beamwidthDeg: between(0.01, 10), share: fc.constantFrom(0, 0.2, 1) });
  fc.assert(
    fc.property(
      beams,
      between(0.01, 50),
      fc.integer({ min: -5, max: 8 }),
      ({ beamwidthDeg, share }, spread, z) => {
        const { beam } = paperSetup({ kind: "lfm" }, { beamwidthDeg, mispointingDeg: share * beamwidthDeg });
        const point = profileAt(seaProfile(beam, spread), z * spread);
        const [value, byDelay, bySpread] = roughSea(beam, spread, z * spread);
        const scale = roughSea(beam, spread, spread)[0];
        expect(Math.abs(point.value[0] - value) / scale).toBeLessThan(1e-8);
        expect((Math.abs(point.delay[0] - byDelay) * spread) / scale).toBeLessThan(1e-8);
        expect((Math.abs(point.spreadSquared[0] - bySpread) * spread ** 2) / scale).toBeLessThan(1e-8);
      },
    ),
    seeded(200),
  );
});

it("the matrices and the mean power equal the slow reference's", () => {
  fc.assert(
    fc.property(smallSetups, between(0.05, 5), (setup, spread) => {
      const state = { delay: 0.2, spread };
      const { echo, noise } = slowCovariance(setup, spread, state.delay);
      expect(matrixError(echoCovariance(setup, state).value, echo.to1DArray())).toBeLessThan(1e-5);
      expect(matrixError(noiseCovariance(setup), noise.to1DArray())).toBeLessThan(1e-12);
      expect(matrixError(echoPower(setup, state).value, echo.diag())).toBeLessThan(1e-5);
      const alone = echoPower(setup, state, [], sampleTimes(setup.window, 0).slice(5)).value;
      expect(matrixError(alone, echo.diag().slice(5))).toBeLessThan(1e-4);
    }),
    seeded(15),
  );
});

describe("A is within 0.1% of a brute-force integral of the paper's equation (6)", () => {
  const altitudeM = 1e3 * PAPER.altitudeKm;
  const bandHz = 1e6 * PAPER.bandwidthMHz;
  const gamma = (2 * Math.sin((PAPER.beamwidthDeg * Math.PI) / 360) ** 2) / Math.LN2;

  /** In square metres, with the exact antenna term and range loss, and the elevation integrated over. */
  function equation6(rho, firstS, secondS, sigmaZM) {
    const elevations = Array.from({ length: 81 }, (_, i) => (i - 40) / 8);
    // Stepping evenly in √x puts the points closest where the echo begins.
    const step = Math.sqrt(3 * gamma) / 8000;
    let sum = 0;
    for (let root = step / 2; root ** 2 < 3 * gamma; root += step) {
      const x = root ** 2;
      const pattern = Math.exp((-4 * x) / (gamma * (1 + x))) / (1 + x) ** 2;
      for (const z of elevations) {
        const delayS = (altitudeM * x + 2 * z * sigmaZM) / C;
        const chance = Math.exp((-z * z) / 2) / (8 * Math.sqrt(2 * Math.PI));
        sum +=
          2 *
          root *
          step *
          pattern *
          chance *
          rho(bandHz * (firstS - delayS)) *
          rho(bandHz * (secondS - delayS));
      }
    }
    return Math.PI * altitudeM ** 2 * sum;
  }

  it.each([
    ["lfm", 0.25],
    ["lfm", 1],
    ["msk", 0.25],
    ["msk", 1],
  ])("%s at σz = %d m", (kind, sigmaZM) => {
    const setup = paperSetup({ kind });
    const { value } = echoCovariance(setup, { delay: 0.1, spread: spreadCells(PAPER, sigmaZM) });
    const areaM2 = 2 * 10 ** (echoSnrOverQ0Db({ instrument: PAPER, sea: {} }) / 10);
    const timesS = sampleTimes(setup.window, 0.1).map((time) => time / bandHz);
    for (const [i, j] of [
      [62, 62],
      [64, 65],
      [70, 70],
      [127, 126],
    ]) {
      const expected = equation6(pulseOf(setup.signal).at, timesS[i], timesS[j], sigmaZM);
      expect(relativeError(areaM2 * value[128 * i + j], expected)).toBeLessThan(1e-3);
    }
  });
});

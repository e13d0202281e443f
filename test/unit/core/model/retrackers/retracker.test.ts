import { describe, expect, it } from "vitest";
import { echoPower } from "../../../../../src-core/model/covariance/echo.ts";
import { newPowerShape, powerModelOf } from "../../../../../src-core/model/retrackers/power-model.ts";
import {
  createRetracker,
  fittedPower,
  pointingLoss,
} from "../../../../../src-core/model/retrackers/retracker.ts";
import { convolve } from "../../../../../src-core/numerics/convolve.ts";
import { setupOf } from "../../../../../src-core/scenario/setup.ts";

const instrument = { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 };
const setupWith = (waveform, changes = {}, sampling = {}) =>
  setupOf(
    { instrument: { ...instrument, ...changes }, sampling: { oversampling: 2, samples: 128, ...sampling } },
    waveform,
  );

const SETUPS = {
  lfm: setupWith({ kind: "lfm" }),
  msk: setupWith({ kind: "msk" }),
  "bpsk, in a long window": setupWith({ kind: "bpsk" }, {}, { oversampling: 0.5 }),
  "a chirp at an odd rate": setupWith({ kind: "chirp", timeBandwidth: 50 }, {}, { oversampling: 1.3 }),
  "msk behind a receiver": setupWith({ kind: "msk" }, { receiverBandwidthMHz: 320 }),
  "a mispointed antenna": setupWith({ kind: "lfm" }, { mispointingDeg: 0.7 }, { oversampling: 1 }),
  "a narrow beam": setupWith({ kind: "rrc", rollOff: 0.3 }, { beamwidthDeg: 0.15, mispointingDeg: 0.05 }),
  "a wide beam": setupWith({ kind: "lfm" }, { beamwidthDeg: 8 }),
};

const largest = (values) => Math.max(...Array.from(values, Math.abs));
const meanEcho = (setup, state, snr = 30) => echoPower(setup, state).value.map((power) => snr * power + 1);

it("convolves as the plain sum does", () => {
  const result = convolve(Float64Array.of(1, 2, 3), Float64Array.of(4, 5, 6, 7));
  [4, 13, 28, 34, 32, 21].forEach((value, i) => expect(result[i]).toBeCloseTo(value, 12));
});

describe.each(Object.entries(SETUPS))("%s", (_, setup) => {
  it.each([0, 0.15, 1.3, 4])("has the model's power and slopes at a spread of %f cells", (spread) => {
    const exact = echoPower(setup, { delay: 0.37, spread }, ["delay", "spreadSquared"]);
    const shape = newPowerShape(128);
    powerModelOf(setup).evaluate(0.37, spread ** 2, null, 0, shape);
    const error = (ours, theirs) =>
      largest(theirs.map((value, i) => value - ours[i] * pointingLoss(setup, null))) / largest(theirs);
    expect(error(shape.value, exact.value)).toBeLessThan(1e-4);
    expect(error(shape.byDelay, exact.derivatives[0])).toBeLessThan(3e-3);
    expect(error(shape.bySpreadSquared, exact.derivatives[1])).toBeLessThan(1e-2);
  });

  it.each(["ls3", "ls4", "wls3"])("%s finds a noiseless echo anywhere in the window", (retracker) => {
    const retrack = createRetracker(setup, { retracker, noise: { level: 1 } });
    for (const [delay, spread] of [
      [0.2, 0],
      [-17.3, 1.1],
      [9.6, 3],
    ]) {
      const power = meanEcho(setup, { delay, spread });
      const fit = retrack(power);
      expect(fit.status).toBe("ok");
      expect(Math.abs(fit.delay - delay)).toBeLessThan(3e-3);
      expect(Math.abs(fit.spreadSquared - spread ** 2)).toBeLessThan(1e-2);
      expect(Math.abs(fit.amplitude / 30 - 1)).toBeLessThan(1e-2);
      expect(largest(fittedPower(setup, fit).map((value, i) => value / power[i] - 1))).toBeLessThan(2e-3);
    }
  });
});

describe("the fit", () => {
  const setup = SETUPS.lfm;
  const state = { delay: 1.4, spread: 1.2 };

  it("finds a mispointing that the setup does not know of", () => {
    const power = meanEcho(setupWith({ kind: "lfm" }, { mispointingDeg: 0.5 }), state);
    const fit = createRetracker(setup, { retracker: "ls4", noise: { level: 1 } })(power);
    expect((Math.sqrt(fit.mispointingSquared) * 180) / Math.PI).toBeCloseTo(0.5, 3);
    expect(fit.delay).toBeCloseTo(1.4, 3);
    expect(fit.amplitude).toBeCloseTo(30, 1);
  });

  it("lets ξ² go negative under a trailing edge that falls too fast", () => {
    const power = meanEcho(setupWith({ kind: "lfm" }, { beamwidthDeg: 1.1 }), state);
    const fit = createRetracker(setup, { retracker: "ls4", noise: { level: 1 } })(power);
    expect(fit.mispointingSquared).toBeLessThan(0);
    expect(fit.delay).toBeCloseTo(1.4, 2);
  });

  it("lets s² go negative under an edge steeper than a calm sea's", () => {
    const power = meanEcho(setupWith({ kind: "lfm" }), { delay: 0.2, spread: 0 });
    const fit = createRetracker(SETUPS.msk, { retracker: "ls3", noise: { level: 1 } })(power);
    expect(fit.status).toBe("ok");
    expect(fit.spreadSquared).toBeLessThan(-0.01);
  });

  it.each([1e-200, 1, 1e200])(
    "estimates the noise, sidelobes apart, within its gates at a scale of %d",
    (scale) => {
      const power = meanEcho(setup, state, 1000).map((value, gate) =>
        gate < 10 || gate > 119 ? NaN : scale * value,
      );
      const options = {
        retracker: "wls3",
        noise: { gates: 27 },
        firstGate: 10,
        lastGate: 119,
        weightGuard: 0.05,
      };
      const fit = createRetracker(setup, options)(power);
      expect(fit.delay).toBeCloseTo(1.4, 3);
      expect(fit.noise / scale).toBeCloseTo(1, 2);
      expect(fit.amplitude / scale).toBeCloseTo(1000, 0);
    },
  );

  it("says why it failed", () => {
    const retrack = createRetracker(setup, { retracker: "ls3", noise: { level: 1 } });
    expect(retrack(new Float64Array(128)).status).toBe("no-echo");
    expect(retrack(new Float64Array(128).fill(0.9)).status).toBe("no-echo");
    expect(retrack(meanEcho(setup, { delay: -40, spread: 1 })).status).toBe("edge-outside");
    expect(retrack(meanEcho(setup, { delay: 0, spread: 25 })).status).toBe("edge-too-wide");
  });
});

import { describe, expect, test } from "vitest";
import {
  echoShapes,
  scenarioRows,
  seaSweep,
  signalShapes,
} from "../../../../../../src-core/analyses/compare/compute/details.ts";
import {
  INSTRUMENT,
  LFM,
  MSK,
  rowsAt,
  RRC,
  run,
  runJob,
  scenarioWith,
  SNR_OVER_Q0_DB,
} from "../scenarios.ts";

const steps = (values: number[]) => values.slice(1).map((value, i) => value - values[i]);
const nearest = (values: number[], x: number) =>
  values.indexOf(values.reduce((a, b) => (Math.abs(b - x) < Math.abs(a - x) ? b : a)));

test("the grid alone is the study's rows", async () => {
  expect(await scenarioRows(scenarioWith(), runJob)).toEqual((await run()).rows);
});

describe("the sea sweep", () => {
  test("is fine, denser near calm, and agrees with the study", async () => {
    const sweep = await seaSweep(scenarioWith({ operatingPoint: { sigmaZM: 0.37, q0Db: -25 } }), runJob);
    expect([sweep.sigmaZM[0], sweep.sigmaZM.at(-1), sweep.q0Db[0], sweep.q0Db.at(-1)]).toEqual([
      0, 1, -60, -25,
    ]);
    expect(Math.min(...steps(sweep.sigmaZM))).toBeGreaterThan(0);
    expect(Math.max(...steps(sweep.sigmaZM))).toBeLessThan(0.1);
    expect(sweep.sigmaZM[1]).toBeLessThan(0.01);
    const sea = sweep.sigmaZM.indexOf(0.37);
    expect(sweep.atOperatingLevel.map((rows) => rows[sea])).toEqual(await rowsAt(0.37, -25));
    expect(sweep.rows.map((rows) => rows[sea][7])).toEqual(await rowsAt(0.37, sweep.q0Db[7]));
  });

  test("widens a single sea as far as the window holds, and a single level up to the limit", async () => {
    const sweep = await seaSweep(
      scenarioWith({ waveforms: [MSK], sea: { sigmaZM: [0.5] }, q0Db: [-5] }),
      runJob,
    );
    expect([sweep.sigmaZM[0], sweep.sigmaZM.at(-1), sweep.q0Db[0]]).toEqual([0, 1.25, -15]);
    expect(sweep.q0Db.at(-1)! + SNR_OVER_Q0_DB).toBeCloseTo(60, 9);
  });

  test("spans the measured noise", async () => {
    const measuredNoise = { label: "Test", swhM: [2, 6], rangeStdCm: [7, 11] };
    expect((await seaSweep(scenarioWith({ waveforms: [MSK], measuredNoise }), runJob)).sigmaZM.at(-1)).toBe(
      1.5,
    );
  });
});

describe("signal shapes", () => {
  test("are the sinc and the half-sine chip's, in ns and MHz", async () => {
    const { timeNs, frequencyMHz, waveforms } = await signalShapes(scenarioWith(), runJob);
    const [lfm, msk] = waveforms;
    timeNs.forEach((t, i) => {
      const [x, a] = [Math.PI * 0.32 * t, Math.abs(0.32 * t) / 2.363629];
      expect(lfm.autocorrelation[i]).toBeCloseTo(t === 0 ? 1 : Math.sin(x) / x, 6);
      expect(msk.autocorrelation[i]).toBeCloseTo(
        a < 1 ? (1 - a) * Math.cos(Math.PI * a) + Math.sin(Math.PI * a) / Math.PI : 0,
        5,
      );
    });
    expect(frequencyMHz.filter((_, i) => lfm.spectrumDb[i] === 0).at(-1)).toBeCloseTo(160, 2);
    expect(lfm.spectrumDb[nearest(frequencyMHz, 170)]).toBeNull();
    // Equal energy: MSK's spectrum holds as much as LFM's 320 MHz at 0 dB.
    const energy = steps(frequencyMHz).reduce(
      (sum, step, i) => sum + step * 10 ** (msk.spectrumDb[i]! / 10),
      0,
    );
    expect(energy / 320).toBeCloseTo(1, 2);
  });

  test("show the pulse behind the receiver, the spectrum as sent, and the whole of a long chip", async () => {
    const instrument = { ...INSTRUMENT, receiverBandwidthMHz: 320 };
    const shapes = await signalShapes(
      scenarioWith({ instrument, waveforms: [MSK, { id: "b", kind: "bpsk" }] }),
      runJob,
    );
    expect(shapes.waveforms[0].autocorrelation[shapes.timeNs.indexOf(0)]).toBeCloseTo(0.99, 4);
    expect(shapes.waveforms[0].spectrumDb[nearest(shapes.frequencyMHz, 256)]).toBeGreaterThan(-25);
    expect(shapes.timeNs.at(-1)).toBeGreaterThan(20.5716 / 0.32);
  });
});

describe("echo shapes", () => {
  test("follow Brown's echo above the noise, and the samples lie on it", async () => {
    const echo = await echoShapes(scenarioWith({ operatingPoint: { q0Db: -45, sigmaZM: 1 } }), runJob);
    const [lfm, msk] = echo.waveforms;
    const snr = 10 ** ((-45 + SNR_OVER_Q0_DB) / 10);
    const decayPerM = (2 * 2 * Math.LN2) / Math.sin((0.6 * Math.PI) / 180) ** 2 / 1e6;
    expect(echo.sampleRangeM).toHaveLength(64);
    expect(echo.sampleRangeM[32]).toBe(0);
    expect(msk.samplePower[0]).toBeCloseTo(1, 4);
    expect((lfm.samplePower[32] - 1) / snr).toBeCloseTo(0.49, 1);
    expect((lfm.samplePower[63] - 1) / snr / Math.exp(-decayPerM * echo.sampleRangeM[63])).toBeCloseTo(1, 2);
    expect(lfm.meanPower.at(-1)! / lfm.samplePower[63]).toBeCloseTo(1, 4);
  });

  test("give the noise's own correlation where the echo is faint, and stay inside the window", async () => {
    const sampling = { oversampling: 2, samples: 64, leadingEdgeSample: 2 };
    const echo = await echoShapes(
      scenarioWith({ sampling, operatingPoint: { q0Db: -130 }, waveforms: [LFM] }),
      runJob,
    );
    expect(echo.lagSamples.slice(0, 5)).toEqual([-2, -1, 0, 1, 2]);
    [0, 2 / Math.PI, 1, 2 / Math.PI, 0].forEach((rho, i) =>
      expect(echo.waveforms[0].edgeCorrelation[i]).toBeCloseTo(rho, 4),
    );
  });

  test("are weaker by the peak factor at equal peak power", async () => {
    const plateau = async (heldEqual: "energy" | "peakPower") =>
      (await echoShapes(scenarioWith({ waveforms: [RRC], heldEqual }), runJob)).waveforms[0].samplePower[63] -
      1;
    expect(10 * Math.log10((await plateau("energy")) / (await plateau("peakPower")))).toBeCloseTo(3.5, 0);
  });
});

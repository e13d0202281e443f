import { expect, test } from "vitest";
import { rmsOf } from "../../../../src-core/analyses/simulate/compute/tally.ts";
import { runTrials } from "../../../../src-core/analyses/simulate/compute/trials.ts";
import { computeCurves } from "../../../../src-core/model/bounds/curves.ts";
import { stdAtSnr } from "../../../../src-core/model/bounds/snr-curve.ts";
import { fitRecorded } from "../../../../src-core/model/ml/recorded.ts";
import { simulatorOf } from "../../../../src-core/model/simulator/simulator.ts";
import { gaussPanels, integrate } from "../../../../src-core/numerics/gauss.ts";
import { RandomStream } from "../../../../src-core/numerics/random.ts";
import { signalFacts } from "../../../../src-core/waveforms/facts.ts";
import { noiseCorrelation } from "../../../../src-core/waveforms/hamming.ts";
import { asSent, pulseOf } from "../../../../src-core/waveforms/pulse.ts";
import { paperSetup, relativeError, SHAPES } from "./setups.ts";
import { slowBounds } from "./slow-reference.ts";

const HAMMING = { receiverWindow: "hamming" };
const ALL = ["delay", "swh", "sigma0"];
const IMPORTS = [
  { kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 50, 100], power: [1, 2, 0.1] },
  { kind: "importedChip", scaling: "band", timeNs: [0, 1, 2, 3], amplitude: [0, 1, 0.6, 0] },
];
const CASES = [...SHAPES, ...IMPORTS].flatMap((shape) =>
  [undefined, 250].map((band) => [shape.kind, band, shape]),
);

test.each(CASES)("the pulse is the transform of S·H, and the noise of S·H²: %s, %s MHz", (_, band, shape) => {
  const { signal } = paperSetup(shape, { ...HAMMING, receiverBandwidthMHz: band });
  const [pulse, sent] = [pulseOf(signal), pulseOf(asSent(signal))];
  const nodes = gaussPanels(0, Math.min((band ?? 320) / 640, sent.bandEdge), 200);
  const taper = (f) => 0.54 + 0.46 * Math.cos(2 * Math.PI * f);
  const transform = (power, time) =>
    2 * integrate(nodes, (f) => sent.spectrum(f) * taper(f) ** power * Math.cos(2 * Math.PI * f * time));
  for (const time of [0, 0.3, -1.7, 12.2]) {
    expect(pulse.at(time)).toBeCloseTo(transform(1, time), 6);
    expect(noiseCorrelation(pulse, time)).toBeCloseTo(transform(2, time), 6);
  }
});

test("no window is no change, and a window leaves the signal as it is sent", () => {
  const msk = { kind: "msk" };
  expect(paperSetup(msk, { receiverWindow: "none" })).toStrictEqual(paperSetup(msk));
  expect(signalFacts(paperSetup(msk, HAMMING).signal)).toBe(signalFacts(paperSetup(msk).signal));
});

test.each(CASES)("the bound equals the slow reference: %s, %s MHz", (_, band, shape) => {
  const instrument = {
    ...HAMMING,
    receiverBandwidthMHz: band,
    beamwidthDeg: 0.3,
    mispointingDeg: band ? 0.1 : 0,
  };
  const setup = paperSetup(shape, instrument, { samples: 20, oversampling: band ? 1 : 2.3, delayOffsets: 1 });
  const request = { setup, spread: 0.7, unknowns: ALL, retrackers: [] };
  const { delay, spreadSquared, logPower } = computeCurves(request);
  const snrs = [0.01, 30, 1e6];
  slowBounds(request, snrs).forEach((expected, i) =>
    [delay, spreadSquared, logPower].forEach((curve, a) =>
      expect(relativeError(stdAtSnr(curve, snrs[i]), expected[a])).toBeLessThan(3e-4),
    ),
  );
});

test("ml and the retrackers meet their predictions", () => {
  const setup = paperSetup({ kind: "lfm" }, HAMMING, { oversampling: 1, samples: 32, leadingEdgeSample: 12 });
  const request = { setup, spread: 1.5, unknowns: ["delay"], retrackers: ["ls3", "ls4", "wls3"] };
  const experiment = { ...request, snr: 10, pulses: 200 };
  const { tallies } = runTrials(
    { experiment, seed: 1, firstTrial: 0, trials: 600, binWidths: [1, 1, 1, 1] },
    () => {},
  );
  const curves = computeCurves(request);
  [curves.delay, ...Object.values(curves.retrackers)].forEach((curve, i) => {
    expect(tallies[i].fitted).toBe(600);
    const predicted = stdAtSnr(curve, experiment.snr) / Math.sqrt(experiment.pulses);
    expect(relativeError(rmsOf(tallies[i]).value, predicted)).toBeLessThan(0.1);
  });
});

test("a fit of recorded samples finds the noise's power before the window", () => {
  const setup = paperSetup({ kind: "lfm" }, HAMMING, { oversampling: 1, samples: 32 });
  const blocks = [
    ...simulatorOf(setup, 1).echoes({ delay: 0.4, snr: 30, floor: 1e-6 }, 1000, new RandomStream(2, 0)),
  ];
  const { status, model, delayStd } = fitRecorded(setup, () => blocks, {});
  expect(status).toBe("ok");
  expect(relativeError(model.scale, 1)).toBeLessThan(0.05);
  expect(Math.abs(model.delay - 0.4)).toBeLessThan(4 * delayStd);
});

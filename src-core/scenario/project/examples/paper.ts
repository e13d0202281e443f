import type { Project, Scenario } from "../../types.ts";

export const paperScenario: Scenario = {
  id: "paper",
  name: "The paper’s altimeter",
  instrument: { preset: "paper", altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 },
  sampling: { oversampling: 2, samples: 192, delayOffsets: 8 },
  sea: { sigmaZM: [0, 0.25, 0.5, 1, 2, 4] },
  q0Db: { from: -60, to: -20, step: 1 },
  waveforms: [
    { id: "lfm", kind: "lfm" },
    { id: "msk", kind: "msk" },
  ],
  operatingPoint: { q0Db: -35, sigmaZM: 0.25 },
};

export const paper: Project = {
  format: "echobound-project",
  version: 1,
  name: "LFM against MSK at 1000 km",
  notes:
    "The study of Zhesterev and Ipatov: linear frequency modulation against minimum-shift keying, with the same " +
    "energy and the same 320 MHz. With a strong echo from a calm sea MSK wins by several decibels. Waves wear that " +
    "gain down, and at moderate signal levels MSK loses, but by less than 1 dB.",
  scenarios: [paperScenario],
};

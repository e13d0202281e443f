import type { Project, Scenario, Waveform } from "../../types.ts";
import { linkBudget } from "./link-budget.ts";

const { requiredRangeStdCm, ...jason } = linkBudget.scenarios[1];
const wide: Scenario = {
  ...jason,
  sea: { ...jason.sea, sigmaZM: [0.25, 0.5, 1] },
  sampling: { oversampling: 2, samples: 128, leadingEdgeSample: 48, delayOffsets: 2 },
};

/** As `echobound optimise` wrote it. A test checks that a search still finds no better. */
const found: Waveform = {
  id: "optimal",
  label: "Best found",
  kind: "importedSpectrum",
  scaling: "asIs",
  frequencyMHz: [
    0, 9.998, 19.996, 29.994, 39.992, 49.99, 59.988, 69.986, 79.984, 89.982, 99.98, 109.978, 119.976, 129.974,
    139.972, 149.97, 159.968, 160, 173.3333333333, 186.6666666667, 200, 213.3333333333, 226.6666666667, 240,
    253.3333333333, 266.6666666667, 280, 293.3333333333, 306.6666666667, 320,
  ],
  power: [
    1.27094951, 1.24485481, 1.22442596, 1.19884218, 1.16286496, 1.116953, 1.05953942, 0.993121754,
    0.905700163, 0.849075447, 0.781211411, 0.731060223, 0.749059873, 0.752142221, 0.858205221, 0.936244096,
    1.28467484, 0, 0.00951658473, 0.0106065365, 0.0114903024, 0.0117067972, 0.0117490153, 0.0116071504,
    0.0114270102, 0.0110684339, 0.0104928194, 0.00944568281, 0.00809693428, 0.00558522575,
  ],
  foundFor: "25089e008bbcf065",
};

export const optimum: Project = {
  format: "echobound-project",
  version: 1,
  name: "The best waveform",
  notes:
    "Open the Best waveform tab. With 70 W on Jason’s orbit and 1% of the power allowed outside the band, the best " +
    "spectrum found is nearly flat on a thin, wide pedestal. It gains 8.0 dB over LFM and 2.2 dB over MSK, but only " +
    "with the optimal estimator and a receiver that passes the pedestal. Search the other two scenarios: under the " +
    "mask 6.8 dB are left, and inside a hard band LFM is within 0.2 dB of the best. The pulses are taken as independent.",
  scenarios: [
    {
      ...wide,
      id: "one-percent",
      name: "1% outside the band",
      waveforms: [...wide.waveforms, found],
    },
    {
      ...wide,
      id: "masked",
      name: "Under a mask",
      optimise: { mask: { offsetMHz: [160, 176, 320], levelDb: [3, -18, -26] } },
    },
    {
      ...wide,
      id: "hard-band",
      name: "A hard band",
      waveforms: [wide.waveforms[0]],
      optimise: { outOfBandShare: 0 },
    },
  ],
};

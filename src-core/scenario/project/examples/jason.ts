import type { Instrument, Project } from "../../types.ts";

export const jasonInstrument: Instrument = {
  preset: "jason",
  altitudeKm: 1336,
  beamwidthDeg: 1.28,
  bandwidthMHz: 320,
  pulses: 90,
  earthCurvature: true,
  carrierGHz: 13.575,
  pulseRateHz: 1800,
};

export const jason: Project = {
  format: "echobound-project",
  version: 1,
  name: "Jason against its bound",
  notes:
    "How far is an altimeter in flight from the best that its echoes allow? The predicted noise of the " +
    "four-parameter retracker (ls4) is within 20% of what Jason-1 measured at each of six wave heights, and the " +
    "bound lies below them all. Nothing is fitted to the data; the echo SNR of 15 dB is an assumption. " +
    "On 2 m waves a weighted fit (wls3) would close over half of the gap between ls4 and the bound. " +
    "The instrument’s values are those of Jason-2 and 3.",
  scenarios: [
    {
      id: "jason",
      name: "Jason, Ku band",
      instrument: jasonInstrument,
      sampling: { oversampling: 1, samples: 104, leadingEdgeSample: 31, delayOffsets: 4 },
      sea: { sigmaZM: [0.3375, 0.495, 0.755, 0.955, 1.215, 1.45], sigma0Db: 11 },
      q0Db: { from: -70, to: -46, step: 1 },
      waveforms: [{ id: "lfm", kind: "lfm" }],
      unknowns: ["delay", "swh", "sigma0"],
      retrackers: ["ls3", "ls4", "wls3"],
      operatingPoint: { q0Db: -58, sigmaZM: 0.495 },
      measuredNoise: {
        label: "Jason-1, 20 Hz",
        credit:
          "Medians, in 1 m bins of wave height, from 1,711 one-second ocean records of Jason-1 (GDR-E, cycle 1, " +
          "pass 2). Data by CNES and NASA/JPL, from the test data of podaac/l2ss-py (Apache-2.0).",
        swhM: [1.35, 1.98, 3.02, 3.82, 4.86, 5.8],
        rangeStdCm: [6.56, 7.19, 8.61, 9.3, 10.18, 11.43],
      },
    },
  ],
};

import { echoSnrOverQ0Db } from "../../../../../src-core/scenario/units.ts";

/** The paper's instrument with a short window, at one echo SNR and sea. */
export function scenarioAt({ echoSnrDb = 20, sigmaZM = 0.5, instrument = {}, sampling = {}, ...rest } = {}) {
  const scenario = {
    id: "test",
    instrument: { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100, ...instrument },
    sampling: { oversampling: 2, samples: 40, ...sampling },
    sea: { sigmaZM: [sigmaZM] },
    waveforms: [
      { id: "lfm", kind: "lfm" },
      { id: "msk", kind: "msk" },
    ],
    ...rest,
  };
  return { ...scenario, q0Db: [echoSnrDb - echoSnrOverQ0Db(scenario)] };
}

export const only = (kind, shape = {}) => [{ id: kind, kind, ...shape }];

import type { Project } from "../../types.ts";
import { newScenario } from "../new.ts";

const preset = newScenario("sentinel-3-sar");

export const delayDoppler: Project = {
  format: "echobound-project",
  version: 1,
  name: "Pulse-limited against delay-Doppler",
  notes:
    "Sentinel-3 sends its pulses some seven times as fast as they decorrelate. Averaging their powers (ls4) wastes " +
    "most of them. Using the phase between them (sar3) halves the noise on 2 m waves, as it does in flight, and " +
    "still leaves a factor of 1.8 to the bound. Above 3 m the prediction for sar3 is too hopeful. " +
    "The Pulse train tab shows the beams, and where more pulses stop helping.",
  scenarios: [
    {
      ...preset,
      id: "sentinel-3",
      name: "Sentinel-3, SAR mode",
      sampling: { ...preset.sampling, delayOffsets: 4 },
      sea: { ...preset.sea, sigmaZM: [0.25, 0.5, 0.75] },
    },
  ],
};

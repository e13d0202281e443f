import type { Project } from "../../types.ts";
import { newScenario } from "../new.ts";

const preset = newScenario("jason");

export const jason: Project = {
  format: "echobound-project",
  version: 1,
  name: "Jason against its bound",
  notes:
    "How far is an altimeter in flight from the best that its echoes allow? The predicted noise of the " +
    "four-parameter retracker (ls4) is within 10% of what Jason-1 measured at each of six wave heights, and the " +
    "bound lies below them all. Nothing is fitted to the data; the link budget’s losses and noise are assumptions. " +
    "On 2 m waves a weighted fit (wls3) would take a tenth off the noise of ls4. The bound is half of it, as it " +
    "also uses the phase between pulses. " +
    "The instrument’s values are those of Jason-2 and 3.",
  scenarios: [
    {
      ...preset,
      id: "jason",
      name: "Jason, Ku band",
      sampling: { ...preset.sampling, delayOffsets: 4 },
      sea: { ...preset.sea, sigmaZM: [0.25, 0.5, 1, 1.5] },
      q0Db: { from: -70, to: -46, step: 1 },
      waveforms: [{ id: "lfm", kind: "lfm" }],
      retrackers: ["ls3", "ls4", "wls3"],
    },
  ],
};

import type { Project } from "../../types.ts";
import { paperScenario } from "./paper.ts";

export const gallery: Project = {
  format: "echobound-project",
  version: 1,
  name: "Six waveforms at equal peak power",
  notes:
    "A transmitter limits peak power, not energy. Here every waveform has the same peak power and fills the same " +
    "320 MHz. The root-raised-cosine train alone has an uneven envelope, and pays its peak factor in signal level. " +
    "Rectangular chips (BPSK) must be over 20 times as long as 1/W to keep 99% of their power in the band.",
  scenarios: [
    {
      ...paperScenario,
      id: "gallery",
      name: "Equal peak power",
      sampling: { oversampling: 2, samples: 160, delayOffsets: 4 },
      sea: { sigmaZM: [0, 0.25, 0.5, 2] },
      waveforms: [
        { id: "lfm", kind: "lfm" },
        { id: "msk", kind: "msk" },
        { id: "gmsk", kind: "gmsk", bt: 0.3 },
        { id: "rrc", kind: "rrc", rollOff: 0.35 },
        { id: "gaussian", kind: "gaussian" },
        { id: "bpsk", kind: "bpsk" },
      ],
      heldEqual: "peakPower",
    },
  ],
};

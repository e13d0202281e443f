/** The projects under File → Open Example. A test keeps the files in examples/ equal to these. */
import { gallery } from "./examples/gallery.ts";
import { jason } from "./examples/jason.ts";
import { linkBudget } from "./examples/link-budget.ts";
import { paper } from "./examples/paper.ts";
import { receiver } from "./examples/receiver.ts";
import type { Project } from "../types.ts";

export interface Example {
  /** Its file is examples/ID.echobound. */
  id: string;
  title: string;
  project: Project;
}

const example = (id: string, project: Project): Example => ({ id, title: project.name, project });

export const EXAMPLES: readonly Example[] = [
  example("paper", paper),
  example("receiver", receiver),
  example("jason", jason),
  example("gallery", gallery),
  example("link-budget", linkBudget),
];

/** A small project that already has an answer, for the user to change. */
export const newProject = (): Project => ({
  format: "echobound-project",
  version: 1,
  name: "Untitled",
  scenarios: [
    {
      id: "scenario-1",
      name: "Scenario 1",
      instrument: {
        altitudeKm: 800,
        beamwidthDeg: 1.3,
        bandwidthMHz: 320,
        pulses: 100,
        earthCurvature: true,
      },
      sampling: { oversampling: 2, samples: 128 },
      sea: { sigmaZM: [0.25, 0.5, 1, 2], sigma0Db: 11 },
      q0Db: { from: -70, to: -30, step: 1 },
      waveforms: [
        { id: "lfm", kind: "lfm" },
        { id: "msk", kind: "msk" },
      ],
      operatingPoint: { q0Db: -50, sigmaZM: 0.5 },
    },
  ],
});

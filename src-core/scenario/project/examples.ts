/** The projects under File → Open Example. A test keeps the files in examples/ equal to these. */
import { delayDoppler } from "./examples/delay-doppler.ts";
import { gallery } from "./examples/gallery.ts";
import { jason } from "./examples/jason.ts";
import { linkBudget } from "./examples/link-budget.ts";
import { optimum } from "./examples/optimum.ts";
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
  example("delay-doppler", delayDoppler),
  example("gallery", gallery),
  example("link-budget", linkBudget),
  example("optimum", optimum),
];

/** An analysis in the report. Each of its sections comes once for every scenario, and can be left out. */
import type { Block } from "../presentation/block.ts";
import type { Project, Scenario } from "../scenario/types.ts";
import type { SeaSweep } from "./compare/compute/detail-types.ts";
import type { Computed } from "./compare/present/figures/options.ts";
import type { OnProgress, RunJob } from "./job.ts";

/** What every report computes of a scenario, for its first page. */
export interface Studied extends Computed {
  sweep: SeaSweep;
}

/** The exports of a section's own file. */
export interface SectionContent<Data = unknown> {
  compute(studied: Studied, runJob: RunJob, onProgress: OnProgress, project: Project): Promise<Data>;
  present(studied: Studied, data: Data): Block[];
}

export interface Section {
  /** For --sections. */
  id: string;
  title: string;
  /** About how long it takes to compute, as a multiple of the study. */
  weight: number;
  /** For a section that only some scenarios have, with what to tell a user whose project has none. */
  only?: { where: (scenario: Scenario) => boolean; hint: string };
  /** An import(), so that the figures stay out of every other command's start. */
  load: () => Promise<SectionContent>;
}

/** What a report can go without. Page one, the warnings and the assumptions are always there. */
import type { Analysis } from "../analyses/analysis.ts";
import { ANALYSES } from "../analyses/index.ts";
import type { Project } from "../scenario/types.ts";

export const ANALYSIS_SECTIONS = Object.values<Analysis>(ANALYSES).flatMap(({ sections = [] }) => sections);

interface Choice {
  id: string;
  title: string;
  /** Why this project has nothing for the section, if that is so. */
  absent?: (project: Project) => string | false | undefined;
}

export const SECTIONS: Choice[] = [
  {
    id: "comparison",
    title: "Scenarios side by side",
    absent: ({ scenarios }) => scenarios.length === 1 && "There is only one scenario.",
  },
  {
    id: "notes",
    title: "Notes",
    absent: (project) =>
      ![project, ...project.scenarios].some(({ notes }) => notes?.trim()) && "There are none.",
  },
  { id: "inputs", title: "Inputs and link budget" },
  ...ANALYSIS_SECTIONS.map(({ id, title, only }): Choice => ({
    id,
    title,
    absent: ({ scenarios }) => only && !scenarios.some(only.where) && only.hint,
  })),
  { id: "method", title: "Method" },
];

export const ALL_SECTIONS = SECTIONS.map(({ id }) => id);

import manifest from "../../package.json" with { type: "json" };
import { isRecord } from "../../src-core/fields/records.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import { checkProject } from "../../src-core/scenario/check.ts";
import type { Project } from "../../src-core/scenario/types.ts";
import { computeReport } from "../../src-core/report/compute.ts";
import { PAPERS, type Paper } from "../../src-core/report/options.ts";
import { ALL_SECTIONS } from "../../src-core/report/sections.ts";
import type { Task, TaskContext } from "../../src-core/analyses/task.ts";

export interface ReportRequest {
  project: Project;
  /** Default: A4. */
  paper?: Paper;
  /** Default: all. */
  sections?: string[];
}

/** Computes from the project that it is given and from nothing else, so inputs and results always match. */
export async function makeReport(
  { project, paper = "A4", sections = ALL_SECTIONS }: ReportRequest,
  { runJob, onProgress }: Pick<TaskContext, "runJob" | "onProgress">,
): Promise<string> {
  const all = await computeReport(project, sections, runJob, onProgress);
  // The typesetting and the font are loaded only now, to keep them out of the app's start.
  const { reportHtml } = await import("../../src-core/report/report.ts");
  const { FONT_FACES: fontFaces } = await import("../../src-core/presentation/font-faces.ts");
  const date = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  return reportHtml(project, all, { paper, sections, date, version: manifest.version, fontFaces });
}

function check(request: unknown): ReportRequest {
  const {
    project,
    paper = "A4",
    sections = ALL_SECTIONS,
  } = isRecord(request) ? request : ({} as Record<string, unknown>);
  if (typeof paper !== "string" || !Object.hasOwn(PAPERS, paper) || !Array.isArray(sections)) {
    throw new InputError("A report needs a paper, A4 or Letter, and a list of sections.");
  }
  return {
    project: checkProject(project),
    paper: paper as Paper,
    sections: ALL_SECTIONS.filter((section) => sections.includes(section)),
  };
}

export const reportTask: Task<ReportRequest, { html: string }> = {
  check,
  run: async (request, context) => ({ html: await makeReport(request, context) }),
};

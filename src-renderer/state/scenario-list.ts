import { scenarioName } from "../../src-core/scenario/name.ts";
import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
import { newScenario } from "../../src-core/scenario/project/new.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { entryOf } from "./draft.ts";
import type { ProjectState } from "./project.svelte.ts";

/** `stem`, or the first of "stem 2", "stem 3" and so on that is not taken. */
export function unused(stem: string, separator: string, taken: string[]): string {
  const short = stem.slice(0, MAX_NAME_LENGTH - 5);
  let candidate = short;
  for (let count = 2; taken.includes(candidate); count++) candidate = `${short}${separator}${count}`;
  return candidate;
}

function insert(project: ProjectState, at: number, scenario: Scenario, id: string, name: string): void {
  const drafts = project.entries.map((entry) => entry.draft);
  const ids = drafts.map((draft) => draft.id);
  const entry = entryOf({
    ...scenario,
    id: unused(id, "-", ids),
    name: unused(name, " ", drafts.map(scenarioName)),
  });
  project.change({ entries: project.entries.toSpliced(at, 0, entry) }, entry.key);
}

export function addScenario(project: ProjectState): void {
  const { entries } = project;
  let number = entries.length + 1;
  while (entries.some(({ draft }) => draft.name === `Scenario ${number}`)) number++;
  insert(project, entries.length, newScenario(), `scenario-${number}`, `Scenario ${number}`);
}

export function duplicateScenario(project: ProjectState): void {
  const { valid } = project.selected;
  const after = project.entries.indexOf(project.selected) + 1;
  const name = scenarioName(valid).replace(/ copy( \d+)?$/, "");
  insert(project, after, valid, `${valid.id.replace(/-copy(-\d+)?$/, "")}-copy`, `${name} copy`);
}

export function deleteScenario(project: ProjectState): void {
  const index = project.entries.indexOf(project.selected);
  const entries = project.entries.toSpliced(index, 1);
  project.change({ entries }, entries[Math.min(index, entries.length - 1)].key);
}

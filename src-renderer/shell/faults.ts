/** What keeps the results from matching the fields, and the way to it. */
import { tick } from "svelte";
import { scenarioName } from "../../src-core/scenario/name.ts";
import { describeProblem } from "../editor/problems.ts";
import type { Entry } from "../state/draft.ts";
import type { ProjectState } from "../state/project.svelte.ts";
import { resetTyping, unreadFields } from "../state/typing.svelte.ts";
import { showEditorOf } from "./shown-tab.svelte.ts";

export interface Fault {
  message: string;
  /** Null where the scenarios break a limit only together. */
  entry: Entry | null;
}

/** The selected scenario's fault comes before the others'. */
export function firstFault(project: ProjectState): Fault | undefined {
  const { selected, entries, problem } = project;
  const [unread] = unreadFields.values();
  if (unread) return { entry: selected, message: `${unread.label}: ${unread.message}` };
  const entry = [selected, ...entries].find(({ problems }) => problems.length > 0);
  if (!entry) return problem === undefined ? undefined : { entry: null, message: problem };
  const message = describeProblem(entry.problems[0]);
  return { entry, message: entry === selected ? message : `${scenarioName(entry.draft)}, ${message}` };
}

/** Shows the last valid values again, and keeps every other edit. */
export function dropFault(project: ProjectState, { entry }: Fault): void {
  if (unreadFields.size > 0 || !entry) return resetTyping();
  project.select(entry.key);
  project.replace(entry.valid);
}

/** Puts the focus on the field that has a problem. */
export async function goToFault(project: ProjectState, { entry }: Fault): Promise<void> {
  if (entry) project.select(entry.key);
  if (unreadFields.size === 0) showEditorOf(entry?.problems.at(0)?.path[0]);
  await tick();
  const faulty = [...document.querySelectorAll<HTMLElement>('[aria-invalid="true"], aside .message.error')];
  for (const element of faulty) element.closest("details")?.setAttribute("open", "");
  // A field that only waits for another is not the one to mend.
  const target = faulty.find((element) => !element.dataset.waits) ?? faulty.at(0);
  target?.closest<HTMLElement>("[popover]")?.showPopover();
  target?.scrollIntoView({ block: "center" });
  target?.focus();
}

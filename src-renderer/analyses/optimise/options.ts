import { without } from "../../../src-core/fields/records.ts";
import { OPTIMISE } from "../../../src-core/scenario/fields/optimise.ts";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import type { ProjectState } from "../../state/project.svelte.ts";

type Options = NonNullable<Scenario["optimise"]>;

/** What is at its default leaves the file, and so does the group once it is empty. */
export function setOption<Key extends keyof Options>(
  project: ProjectState,
  key: Key,
  value: Options[Key],
): void {
  project.edit((draft) => {
    const isGiven = value !== undefined && value !== OPTIMISE[key].default;
    draft.optimise = { ...without(draft.optimise ?? {}, key), ...(isGiven && { [key]: value }) };
    if (Object.keys(draft.optimise).length === 0) delete draft.optimise;
  });
}

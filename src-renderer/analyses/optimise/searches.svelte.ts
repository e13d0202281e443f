/** Each scenario's search. It goes on while other tabs are in view, and changes nothing until its result is accepted. */
import { SvelteMap } from "svelte/reactivity";
import type { SearchUpdate } from "../../../src-core/analyses/optimise/compute/types.ts";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import { api } from "../../state/api.ts";
import { TaskRunner } from "../../state/task.svelte.ts";

class Search {
  /** The best so far. */
  update = $state.raw<SearchUpdate>();
  /** Keeps the last result through a later search that is cancelled or fails. */
  readonly task = new TaskRunner("optimumSearch", {
    label: "Searching for the best waveform",
    background: true,
    onUpdate: (update) => (this.update = update),
  });
}

/** By the key of the scenario's entry. */
export const searches = new SvelteMap<number, Search>();

export const PAGES = { spectrum: "Spectrum", verdict: "Verdict", pulse: "Pulse to send" };

/** What the user chose to look at. */
export const chosen = $state<{ page: keyof typeof PAGES }>({ page: "spectrum" });

export function startSearch(key: number, scenario: Scenario): void {
  const search = searches.get(key) ?? new Search();
  searches.set(key, search);
  search.update = undefined;
  search.task.run({ scenario });
}

export function discardSearch(key: number): void {
  searches.get(key)?.task.dispose();
  searches.delete(key);
}

api.onProjectOpened(() => [...searches.keys()].forEach(discardSearch));

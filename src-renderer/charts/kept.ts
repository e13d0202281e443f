import { SvelteSet } from "svelte/reactivity";
import { workbenchResults } from "../state/results.svelte.ts";

/** Gives components one value that outlasts a change of tab, and is made anew for each project that is opened. */
export function keptForProject<Value>(make: () => Value): () => Value {
  const values = new WeakMap<object, Value>();
  return () => {
    const project = workbenchResults();
    const value = values.get(project) ?? make();
    values.set(project, value);
    return value;
  };
}

/** The keys of the legend entries that the user has hidden. A waveform is hidden in every figure at once. */
export const hiddenEntries = keptForProject(() => new SvelteSet<string>());

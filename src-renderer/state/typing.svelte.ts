/** Text that is in a field but not in the project, because it cannot be read. */
import { getContext, setContext } from "svelte";
import { SvelteMap } from "svelte/reactivity";

export interface Unread {
  label: string;
  text: string;
  message: string;
}

/** By the field's id. Holds only fields that the results depend on. */
export const unreadFields = new SvelteMap<string, Unread>();

let resets = $state(0);

/** Changes when every field should show the project's value again. */
export const typingResets = (): number => resets;

export function resetTyping(): void {
  resets++;
}

const FEEDS_RESULTS = Symbol("feeds results");

/** Declares whether the results depend on the fields inside this component. */
export function fieldsFeedResults(feed = true): void {
  setContext(FEEDS_RESULTS, feed);
}

export const feedsResults = (): boolean => getContext<boolean | undefined>(FEEDS_RESULTS) ?? false;

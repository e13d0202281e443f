import { tick } from "svelte";
import { SvelteSet } from "svelte/reactivity";

/** The paths of the advanced fields that the user has asked for, or worked in, since the scenario was selected. */
export const askedFor = new SvelteSet<string>();

const FLASH = [
  { backgroundColor: "var(--warning-soft)", boxShadow: "0 0 0 5px var(--warning-soft)", offset: 0 },
];

const fieldAt = (path: string) => document.querySelector<HTMLElement>(`[data-field="${path}"]`);

export function focusField(path: string): void {
  fieldAt(path)?.querySelector<HTMLElement>(":is(input, select, textarea, button):enabled")?.focus();
}

/** Opens whatever hides the selected scenario's field at `path`, and puts the focus on it. */
export async function goToField(path: string): Promise<void> {
  // The editor of a scenario that has just been selected starts afresh.
  await tick();
  askedFor.add(path);
  await tick();
  const field = fieldAt(path);
  if (!field) return;
  field.closest("details")?.setAttribute("open", "");
  field.querySelector<HTMLElement>('[aria-expanded="false"]')?.click();
  field.scrollIntoView({ block: "center" });
  focusField(path);
  field.animate(FLASH, { duration: 1500, easing: "ease-in" });
}

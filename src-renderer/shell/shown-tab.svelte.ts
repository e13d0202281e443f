import { VIEWS } from "../analyses/index.ts";

/** Outlasts the project, so that opening another keeps the view. */
export const tabs = $state({ index: 0 });

export const isShown = (id: string): boolean => VIEWS[tabs.index].id === id;

/** Shows the view that edits this key of a scenario, if one does. */
export function showEditorOf(key: unknown): void {
  const view = VIEWS.find(({ edits }) => edits?.some((edited) => edited === key));
  if (view) show(view.id);
}

export function show(id: string): void {
  tabs.index = VIEWS.findIndex((view) => view.id === id);
}

import { VIEWS } from "../analyses/index.ts";

/** Outlasts the project, so that opening another keeps the view. */
export const tabs = $state({ index: 0 });

export const isShown = (id: string): boolean => VIEWS[tabs.index].id === id;

export function show(id: string): void {
  tabs.index = VIEWS.findIndex((view) => view.id === id);
}

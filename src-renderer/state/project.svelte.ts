/** The open project, with its history. */
import { getContext } from "svelte";
import { without } from "../../src-core/fields/records.ts";
import { checkProject } from "../../src-core/scenario/check.ts";
import { PROJECT_FORMAT, PROJECT_VERSION } from "../../src-core/scenario/fields/scenario.ts";
import type { Project, Scenario } from "../../src-core/scenario/types.ts";
import { entryOf, problemsFrom, redrafted, type Entry } from "./draft.ts";
import { currentGesture, endGesture, type Gesture } from "./gesture.ts";
import { advance, back, forward, historyOf, type History } from "./history.ts";
import { share } from "./share.ts";
import { resetTyping, unreadFields } from "./typing.svelte.ts";

interface Step {
  name: string;
  notes?: string;
  entries: Entry[];
  /** Pairs of keys: a scenario, and one that is drawn over it. Keys outlast a change of id, and a deletion that is undone. */
  overlays: [under: number, over: number][];
  /** The keys of the scenarios that were selected before and after the change that made this step. */
  selected: { before: number; after: number };
}

type Change = Partial<Pick<Step, "name" | "notes" | "entries" | "overlays">>;

const contentOf = (step: Step) => [
  step.name,
  step.notes,
  step.overlays,
  step.entries.map(({ key, draft }) => [key, draft]),
];

export class ProjectState {
  #history: History<Step>;
  #selectedKey: number;
  /** The gesture that made the present step, and the history as it was before it. */
  #open: { gesture: Gesture; base: History<Step> } | null = null;

  constructor({ name, notes, scenarios }: Project) {
    const entries = scenarios.map((scenario) => entryOf(without(scenario, "overlays")));
    const overlays = scenarios.flatMap(({ overlays: ids = [] }, i) =>
      entries
        .filter(({ valid }) => ids.includes(valid.id))
        .map(({ key }): [number, number] => [entries[i].key, key]),
    );
    // A project that was saved with an overlay opens on it.
    const key = overlays.at(0)?.[0] ?? entries[0].key;
    this.#history = $state.raw(
      historyOf({ name, notes, entries, overlays, selected: { before: key, after: key } }),
    );
    this.#selectedKey = $state(key);
  }

  get name(): string {
    return this.#history.present.name;
  }

  get notes(): string {
    return this.#history.present.notes ?? "";
  }

  get entries(): Entry[] {
    return this.#history.present.entries;
  }

  readonly selected = $derived.by(
    () => this.entries.find(({ key }) => key === this.#selectedKey) ?? this.entries[0],
  );

  /** The scenarios that are drawn over the selected one. */
  readonly overlaid: Entry[] = $derived.by(() => this.#drawnOver(this.selected.key));

  /** What is computed, saved and reported. */
  readonly valid: Project = $derived.by(() => {
    const { name, notes, entries } = this.#history.present;
    const scenarios = entries.map(({ key, valid }) => {
      const overlays = this.#drawnOver(key).map((entry) => entry.valid.id);
      return overlays.length > 0 ? { ...valid, overlays } : valid;
    });
    return {
      format: PROJECT_FORMAT,
      version: PROJECT_VERSION,
      name,
      ...(notes === undefined ? {} : { notes }),
      scenarios,
    };
  });

  /** A limit that the scenarios break only together. */
  readonly problem: string | undefined = $derived(problemsFrom(() => checkProject(this.valid))[0]?.message);

  get canUndo(): boolean {
    return this.#history.past.length > 0 || unreadFields.size > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  select(key: number): void {
    this.#selectedKey = key;
  }

  toggleOverlay(key: number): void {
    const { overlays } = this.#history.present;
    const rest = overlays.filter(([under, over]) => under !== this.selected.key || over !== key);
    this.change({ overlays: rest.length < overlays.length ? rest : [...overlays, [this.selected.key, key]] });
  }

  /** Changes the project as one step, or as part of the step that the user is still typing or dragging. */
  change(change: Change, selectedKey = this.selected.key): void {
    const base = this.#base();
    const selected = { before: this.selected.key, after: selectedKey };
    const step = { ...this.#history.present, ...change, selected };
    const gesture = currentGesture();
    this.#open = gesture === null ? null : { gesture, base };
    const before = contentOf(base.present);
    this.#history = share(before, contentOf(step)) === before ? base : advance(base, step);
    this.#selectedKey = selectedKey;
  }

  readonly edit = (change: (scenario: Scenario) => void): void => {
    const copy = structuredClone(this.selected.draft);
    change(copy);
    this.replace(copy);
  };

  replace(scenario: Scenario): void {
    const { key, draft } = this.selected;
    // From before the gesture, so that the 5000 on the way to a refused 50000 is not what stays.
    const origin = this.#base().present.entries.find((entry) => entry.key === key) ?? this.selected;
    const changed = redrafted(origin, share(draft, scenario));
    this.change({ entries: this.entries.map((entry) => (entry.key === key ? changed : entry)) });
  }

  /** Adds to the present step what follows from it, such as a result. That is no step to undo, and leaves Redo as it is. */
  amend(change: (scenario: Scenario) => Scenario): void {
    const { selected } = this;
    const draft = share(selected.draft, change(selected.draft));
    if (draft === selected.draft) return;
    const entries = this.entries.map((entry) => (entry === selected ? redrafted(entry, draft) : entry));
    this.#history = { ...this.#history, present: { ...this.#history.present, entries } };
  }

  /** Text that could not be read is the first thing to go. */
  undo(): void {
    if (unreadFields.size > 0 || !this.canUndo) return resetTyping();
    this.#travel(back(this.#history), this.#history.present.selected.before);
  }

  redo(): void {
    if (this.canRedo) this.#travel(forward(this.#history), this.#history.future[0].selected.after);
  }

  #drawnOver(key: number): Entry[] {
    const keys = this.#history.present.overlays.flatMap(([under, over]) => (under === key ? [over] : []));
    return keys.length > 0 ? this.entries.filter((entry) => keys.includes(entry.key)) : [];
  }

  #base(): History<Step> {
    return this.#open?.gesture === currentGesture() ? this.#open.base : this.#history;
  }

  #travel(history: History<Step>, selectedKey: number): void {
    this.#history = history;
    this.#selectedKey = selectedKey;
    endGesture();
    resetTyping();
  }
}

/** For components inside the workbench. */
export const workbenchProject = (): ProjectState => getContext(ProjectState);

/** Keeps a study running for each scenario on show. */
import { getContext, onDestroy, setContext, untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { sameItems } from "../../src-core/numerics/lists.ts";
import type { Computed } from "../shell/view.ts";
import type { Entry } from "./draft.ts";
import type { ProjectState } from "./project.svelte.ts";
import { share } from "./share.ts";
import { TaskRunner } from "./task.svelte.ts";
import { unreadFields } from "./typing.svelte.ts";

/** "pending" will be current in a moment; the others after it wait for the user. */
export type Freshness = "current" | "pending" | "invalid" | "cancelled" | "failed";

/** The fields that no result depends on. Typing a note must not restart a long study. */
const asideOf = ({ name, notes, simulation, retracking, tradeStudies }: Partial<Scenario>) => ({
  name,
  notes,
  simulation,
  retracking,
  tradeStudies,
});

class Study {
  readonly task = new TaskRunner("study", { label: "Computing", onUpdate: (early) => (this.early = early) });
  /** The operating point of the latest inputs, from when it is ready until they change. */
  early = $state.raw<Computed>();
  #wanted = $state.raw<Scenario>();
  #inputs = $state.raw<Scenario>();
  #computed: Computed | undefined;

  get answered(): boolean {
    return this.#inputs !== undefined && this.task.last?.request.scenario === this.#inputs;
  }

  /** Stays the same object for as long as nothing in it changes, so that no chart is drawn twice. */
  readonly computed: Computed | undefined = $derived.by(() => {
    const { last } = this.task;
    if (!last || !this.#wanted) return undefined;
    const old = this.#computed;
    const scenario = share(old?.scenario, { ...last.request.scenario, ...asideOf(this.#wanted) });
    if (old?.scenario !== scenario || old.result !== last.result) {
      this.#computed = { scenario, result: last.result };
    }
    return this.#computed;
  });

  follow(scenario: Scenario): void {
    const inputs = share(this.#inputs, { ...scenario, ...asideOf({}) });
    const resting = this.task.status === "idle";
    const changed = inputs !== this.#inputs;
    this.#wanted = scenario;
    this.#inputs = inputs;
    if (changed) this.early = undefined;
    if (changed || (resting && !this.answered)) this.task.run({ scenario: inputs });
  }
}

export class Results {
  readonly #studies = new SvelteMap<number, Study>();
  readonly #project: ProjectState;
  #overlays: Computed[] = [];

  /** Belongs to the component that makes it. */
  constructor(project: ProjectState) {
    this.#project = project;
    $effect.pre(() => {
      const shown = [project.selected, ...this.#others];
      untrack(() => this.#follow(shown));
    });
    onDestroy(() => this.#studies.forEach(({ task }) => task.dispose()));
    setContext(Results, this);
  }

  get #others(): Entry[] {
    return this.#project.overlaid;
  }

  readonly #study = $derived.by(() => this.#studies.get(this.#project.selected.key));

  /** The selected scenario's last good result. */
  readonly current = $derived(this.#study?.computed);

  /** Its operating point, while the rest of a slow study is on its way. */
  readonly early = $derived(this.#study?.answered ? undefined : this.#study?.early);

  readonly overlays: Computed[] = $derived.by(() => {
    const next = this.#others.flatMap(({ key }) => this.#studies.get(key)?.computed ?? []);
    if (!sameItems(next, this.#overlays)) this.#overlays = next;
    return this.#overlays;
  });

  get task(): TaskRunner<"study"> | undefined {
    return this.#study?.task;
  }

  readonly freshness: Freshness = $derived.by(() => {
    const shown = [this.#project.selected, ...this.#others];
    const faulty = shown.some(({ problems }) => problems.length > 0) || this.#project.problem !== undefined;
    if (faulty || unreadFields.size > 0) return "invalid";
    const behind = shown.map(({ key }) => this.#studies.get(key)).filter((study) => !study?.answered);
    if (behind.length === 0) return "current";
    const statuses = behind.map((study) => study?.task.status);
    return statuses.find((status) => status === "failed" || status === "cancelled") ?? "pending";
  });

  #follow(shown: Entry[]): void {
    for (const [key, { task }] of this.#studies) {
      if (!shown.some((entry) => entry.key === key)) task.rest();
    }
    for (const { key, valid } of shown) {
      const study = this.#studies.get(key) ?? new Study();
      this.#studies.set(key, study);
      study.follow(valid);
    }
  }
}

/** For components inside the workbench, such as one that must not export a stale figure. */
export const workbenchResults = (): Results => getContext(Results);

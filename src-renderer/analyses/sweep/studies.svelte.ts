/** The selected scenario's trade studies, and the one in view. Every change is an edit of the project. */
import { SvelteMap } from "svelte/reactivity";
import { parametersOf, type Parameter } from "../../../src-core/analyses/sweep/compute/parameters.ts";
import { spaced, usualCount, usualValues } from "../../../src-core/analyses/sweep/compute/spacing.ts";
import { axisLength, axisValue } from "../../../src-core/scenario/axis.ts";
import type { Scenario, TradeStudy } from "../../../src-core/scenario/types.ts";
import { keptForProject } from "../../charts/kept.ts";
import { workbenchProject, type ProjectState } from "../../state/project.svelte.ts";

/** What a second field is at first: the first of these that is free. */
const SECOND_FIELDS = ["altitudeKm", "beamwidthDeg"];

export class Studies {
  readonly #project: ProjectState;
  /** By the key of the scenario's entry. */
  readonly #chosen = new SvelteMap<number, number>();

  constructor(project: ProjectState) {
    this.#project = project;
  }

  get saved(): TradeStudy[] {
    return this.#project.selected.draft.tradeStudies ?? [];
  }

  get index(): number {
    return Math.max(0, Math.min(this.#chosen.get(this.#project.selected.key) ?? 0, this.saved.length - 1));
  }

  set index(index: number) {
    this.#chosen.set(this.#project.selected.key, index);
  }

  get parameters(): Parameter[] {
    return parametersOf(this.#project.selected.valid);
  }

  /** A scenario without a study shows this one, which is saved once it is changed or kept. */
  freshFor(scenario: Scenario): TradeStudy {
    const parameters = parametersOf(scenario);
    const isFree = ({ id, span }: Parameter) =>
      span && !scenario.tradeStudies?.some(({ vary }) => vary[0].field === id);
    return { vary: [usualValues(parameters.find(isFree) ?? parameters[0], usualCount(scenario, 1))] };
  }

  get shown(): TradeStudy {
    return this.saved.at(this.index) ?? this.freshFor(this.#project.selected.valid);
  }

  countFor(fields: number): number {
    return usualCount(this.#project.selected.valid, fields);
  }

  change(changes: Partial<TradeStudy>): void {
    this.#save(this.saved.toSpliced(this.index, 1, { ...this.shown, ...changes }));
  }

  add(): void {
    this.#save([...this.saved, this.freshFor(this.#project.selected.valid)]);
    this.index = this.saved.length - 1;
  }

  remove(): void {
    this.#save(this.saved.toSpliced(this.index, 1));
  }

  /** The first field gives up points, so that the map does not take many times longer than the curve did. */
  addField(): void {
    const [first] = this.shown.vary;
    const [own, count] = [this.parameters.find(({ id }) => id === first.field), this.countFor(2)];
    const second = SECOND_FIELDS.flatMap((id) => this.parameters.filter((other) => other.id === id)).find(
      ({ paths }) => paths[0] !== own?.paths[0],
    );
    const length = axisLength(first.values);
    const values =
      own && length > count
        ? spaced(own, axisValue(first.values, 0), axisValue(first.values, length - 1), count)
        : first.values;
    if (second) this.change({ vary: [{ ...first, values }, usualValues(second, count)] });
  }

  #save(studies: TradeStudy[]): void {
    this.#project.edit((scenario) => {
      if (studies.length > 0) scenario.tradeStudies = studies;
      else delete scenario.tradeStudies;
    });
  }
}

export const workbenchStudies = keptForProject(() => new Studies(workbenchProject()));

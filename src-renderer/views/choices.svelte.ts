import { type FigureOptions, quantitiesOf, type Quantity } from "../../src-core/figures/options.ts";
import type { Scenario } from "../../src-core/project/types.ts";
import { preferences } from "../state/preferences.svelte.ts";

/** What the user chose in the views. It outlasts a change of tab. Null leaves the choice to the view. */
class Choices {
  against = $state<"snr" | "sea" | null>(null);
  quantity = $state<Quantity>("range");
  seasM = $state.raw<number[] | null>(null);
  ownScales = $state({ accuracy: false, gain: false });
  hideRetrackers = $state(false);
  /** A waveform's id. */
  rival = $state<string | null>(null);
  parameter = $state<string | null>(null);
  /** The ends of each parameter's sweep. */
  sweeps = $state<Partial<Record<string, { from?: number; to?: number }>>>({});
}

export const choices = new Choices();

export const figureOptions = (scenario: Scenario): FigureOptions & { quantity: Quantity } => ({
  level: preferences.level,
  sea: preferences.sea,
  quantity: quantitiesOf(scenario).includes(choices.quantity) ? choices.quantity : "range",
  hideRetrackers: choices.hideRetrackers,
});

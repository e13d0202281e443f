import {
  type FigureOptions,
  quantitiesOf,
  type Quantity,
} from "../../../src-core/analyses/compare/present/figures/options.ts";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import { keptForProject } from "../../charts/kept.ts";
import { preferences } from "../../state/preferences.svelte.ts";

/** With more waveforms than this, their retrackers would bury the bounds until the user asks for them. */
const MOST_WITH_RETRACKERS = 3;

/** What the user chose in the views. Null leaves the choice to the view. */
class Choices {
  against = $state<"snr" | "sea" | null>(null);
  quantity = $state<Quantity>("range");
  seasM = $state.raw<number[] | null>(null);
  ownScales = $state({ accuracy: false, gain: false });
  hideRetrackers = $state<boolean | null>(null);
  autocorrelations = $state<boolean | null>(null);
  pulseScale = $state<"dB" | "linear">("dB");
  /** A waveform's id. */
  rival = $state<string | null>(null);
}

export const viewChoices = keptForProject(() => new Choices());

/** The user's measures of sea and signal, and the bound that they chose if the scenario has it. */
export const figureOptions = (
  scenario: Scenario,
  choices?: Choices,
): FigureOptions & { quantity: Quantity } => ({
  level: preferences.level,
  sea: preferences.sea,
  quantity: quantitiesOf(scenario).find((quantity) => quantity === choices?.quantity) ?? "range",
  hideRetrackers: choices?.hideRetrackers ?? scenario.waveforms.length > MOST_WITH_RETRACKERS,
});

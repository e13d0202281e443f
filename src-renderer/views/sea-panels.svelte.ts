import { seasOf, typicalSeas } from "../../src-core/figures/seas.ts";
import { choices } from "./choices.svelte.ts";
import { type DetailState, Details, type Question } from "./details.svelte.ts";
import type { Computed, ViewProps } from "./view.ts";

/** More panels than this are too small to read. */
export const MOST_PANELS = 12;

const withSeas = (computed: Computed, seasM: number[]): Computed => ({
  ...computed,
  scenario: { ...computed.scenario, sea: { ...computed.scenario.sea, sigmaZM: seasM } },
});

/** A scenario's own seas and its operating sea, which may lie between them. */
function offeredSeas(computed: Computed): Computed {
  return withSeas(computed, [...seasOf(computed), computed.result.operatingPoint.sigmaZM]);
}

function chosenSeas(computed: Computed): number[] {
  const offered = offeredSeas(computed);
  const chosen = seasOf(offered).filter((sigmaZM) => choices.seasM?.includes(sigmaZM));
  return chosen.length > 0 ? chosen : typicalSeas(offered);
}

export interface SeaPanels {
  /** Every σz that can be chosen, and those that are. */
  readonly offeredM: number[];
  readonly chosenM: number[];
  /** The arguments of a figure with one panel a sea. */
  readonly drawn: { current: Computed; overlays: Computed[]; seasM: number[] };
  readonly details: DetailState;
}

/** The seas on show, with rows fetched for those that the scenario or an overlay does not have on its own axis. */
export function seaPanels(
  props: () => Pick<ViewProps, "current" | "overlays">,
  isShown = () => true,
): SeaPanels {
  const current = $derived(props().current);
  const chosenM = $derived(chosenSeas(current));
  const details = new Details("rows", "Computing more seas", () =>
    (isShown() ? [current, ...props().overlays] : []).flatMap((computed): Question<"rows">[] => {
      const own = seasOf(computed);
      const missing = chosenM.filter((sigmaZM) => !own.includes(sigmaZM));
      return missing.length > 0
        ? [{ computed, request: { scenario: withSeas(computed, missing).scenario } }]
        : [];
    }),
  );

  function completed(latest: Computed): Computed {
    const answer = details.answerFor(latest);
    if (!answer) return latest;
    const { computed, value: rows } = answer;
    const result = { ...computed.result, rows: computed.result.rows.concat(rows) };
    return withSeas({ ...computed, result }, [...seasOf(computed), ...rows.map(({ sigmaZM }) => sigmaZM)]);
  }

  const drawn = $derived.by(() => {
    const whole = completed(current);
    const ready = seasOf(whole);
    const seasM = chosenSeas(whole).filter((sigmaZM) => ready.includes(sigmaZM));
    return {
      current: whole,
      overlays: props().overlays.map(completed),
      seasM: seasM.length > 0 ? seasM : typicalSeas(whole),
    };
  });

  return {
    details,
    get offeredM() {
      return seasOf(offeredSeas(current));
    },
    get chosenM() {
      return chosenM;
    },
    get drawn() {
      return drawn;
    },
  };
}

import {
  seasOf,
  typicalSeas,
  type SeaFigure,
} from "../../../src-core/analyses/compare/present/figures/seas.ts";
import { sameItems } from "../../../src-core/numerics/lists.ts";
import type { ResultRow } from "../../../src-core/analyses/compare/compute/types.ts";
import { figureOptions, viewChoices } from "./choices.svelte.ts";
import { Details, type Question } from "../../state/details.svelte.ts";
import { low } from "../../shell/room.ts";
import type { Computed, ViewProps } from "../../shell/view.ts";

/** More panels than this are too small to read. */
export const MOST_PANELS = 12;

const withSeas = (computed: Computed, seasM: number[]): Computed => ({
  ...computed,
  scenario: { ...computed.scenario, sea: { ...computed.scenario.sea, sigmaZM: seasM } },
});

function withRows(computed: Computed, rows: ResultRow[]): Computed {
  const result = { ...computed.result, rows: computed.result.rows.concat(rows) };
  return withSeas({ ...computed, result }, [...seasOf(computed), ...rows.map(({ sigmaZM }) => sigmaZM)]);
}

/** A scenario's own seas and its operating sea, which may lie between them. */
const offeredSeas = (computed: Computed): Computed =>
  withSeas(computed, [...seasOf(computed), computed.result.operatingPoint.sigmaZM]);

/** Those of a scenario's seas that the user picked, or typical ones: in a low window, only one. */
function seasAmong(computed: Computed, picked: number[] | null): number[] {
  const seas = seasOf(computed).filter((sigmaZM) => picked?.includes(sigmaZM));
  return seas.length > 0 ? seas : typicalSeas(computed, low.current ? 1 : undefined);
}

type Props = Pick<ViewProps, "current" | "overlays"> & { shown: boolean };
type Drawn = { current: Computed; overlays: Computed[]; seasM: number[] };

export type SeaPanels = ReturnType<typeof seaPanels>;

/** The seas on show, with rows fetched for those that the scenario or an overlay does not have on its own axis. */
export function seaPanels(view: "accuracy" | "gain", props: () => Props) {
  const choices = viewChoices();
  const current = $derived(props().current);
  const chosenM = $derived(seasAmong(offeredSeas(current), choices.seasM));
  const details = new Details("rows", "Computing more seas", () =>
    (props().shown ? [current, ...props().overlays] : []).flatMap((computed): Question<"rows">[] => {
      const own = seasOf(computed);
      const missing = chosenM.filter((sigmaZM) => !own.includes(sigmaZM));
      return missing.length > 0
        ? [{ computed, request: { scenario: withSeas(computed, missing).scenario } }]
        : [];
    }),
  );

  let sources: unknown[] = [];
  let made: Drawn | undefined;
  /** Stays the same object while new rows are on their way, or each step of a drag would be drawn twice. */
  const drawn = $derived.by(() => {
    const parts = [current, ...props().overlays].map(
      (computed) => details.answerFor(computed) ?? { computed, value: undefined },
    );
    const latest = [
      String(choices.seasM),
      low.current,
      ...parts.flatMap(({ computed, value }) => [computed, value]),
    ];
    if (made && sameItems(latest, sources)) return made;
    sources = latest;
    const [whole, ...overlays] = parts.map(({ computed, value }) =>
      value ? withRows(computed, value) : computed,
    );
    return (made = { current: whole, overlays, seasM: seasAmong(whole, choices.seasM) });
  });

  return {
    view,
    details,
    /** Every σz that can be chosen, and those that are. */
    seas: () => ({ offeredM: seasOf(offeredSeas(current)), chosenM }),
    /** A figure with one panel a sea. */
    figureBy(build: SeaFigure) {
      const options = figureOptions(drawn.current.scenario, choices);
      const own = { seasM: drawn.seasM, ownScales: choices.ownScales[view] };
      return build(drawn.current, { ...options, ...own }, drawn.overlays);
    },
  };
}

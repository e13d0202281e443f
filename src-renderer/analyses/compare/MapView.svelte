<script lang="ts">
  import { FONT_SIZE } from "../../../src-core/presentation/figure/draw/shapes.ts";
  import { shorten } from "../../../src-core/presentation/figure/draw/text.ts";
  import { levelAxis, seaAxis } from "../../../src-core/analyses/compare/present/figures/options.ts";
  import { winnerMap } from "../../../src-core/analyses/compare/present/figures/winner-map.ts";
  import { q0RangeDb } from "../../../src-core/scenario/axis-rules.ts";
  import { SEA } from "../../../src-core/scenario/fields/scenario.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { figureOptions, viewChoices } from "./choices.svelte.ts";
  import { about, Details } from "../../state/details.svelte.ts";
  import LevelChoice from "./LevelChoice.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current, edit }: ViewProps = $props();
  const choices = viewChoices();

  const sweeps = new Details("seaSweep", "Sweeping the seas", () => [about(current)]);

  const options = $derived(figureOptions(current.scenario, choices));
  const [reference, ...rivals] = $derived(current.result.waveforms);
  const figure = $derived.by(() => {
    const answer = sweeps.answerFor(current);
    if (!answer) return undefined;
    const rival = answer.computed.result.waveforms.findIndex(({ id }) => id === choices.rival);
    return winnerMap(answer.computed, answer.value, options, rival > 0 ? rival : undefined);
  });

  const brief = (label: string): string => shorten(label, FONT_SIZE.label, 130);

  /** Rounded in the axes' own units, to about what a pixel can tell. */
  function moveOperatingPoint(level: number, height: number): void {
    edit((scenario) => {
      const { min, max } = q0RangeDb(scenario);
      const q0Db = Number((Number(level.toFixed(1)) - levelAxis(scenario, options).offsetDb).toFixed(2));
      const sigmaZM = Number(Number(height.toPrecision(2)).toFixed(2)) / seaAxis(options).perSigmaZ;
      scenario.operatingPoint = {
        ...(!scenario.linkBudget && { q0Db: Math.min(max, Math.max(min, q0Db)) }),
        sigmaZM: Math.min(SEA.sigmaZM.max, Math.max(0, sigmaZM)),
      };
    });
  }
</script>

<ViewFrame details={sweeps} ready={figure !== undefined}>
  {#snippet controls()}
    <LevelChoice />
    {#if rivals.length > 1}
      <SelectField
        label="Compare"
        layout="inline"
        value={rivals.find(({ id }) => id === choices.rival)?.id ?? ""}
        options={[
          { value: "", label: "All waveforms" },
          ...rivals.map(({ id, label }) => ({
            value: id,
            label: `${brief(label)} with ${brief(reference.label)}`,
          })),
        ]}
        onchange={(id) => (choices.rival = id)}
      />
    {/if}
    <p class="hint">
      {current.scenario.linkBudget
        ? "Click the map to change the sea. The link budget sets the signal level."
        : "Click the map to move the operating point."}
    </p>
  {/snippet}
  {#if figure}<FigureView {figure} onpick={moveOperatingPoint} />{/if}
</ViewFrame>

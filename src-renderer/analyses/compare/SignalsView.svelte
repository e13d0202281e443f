<script lang="ts">
  import { autocorrelations } from "../../../src-core/analyses/compare/present/figures/autocorrelation.ts";
  import { spectra } from "../../../src-core/analyses/compare/present/figures/spectrum.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import { aboutSignals, Details } from "../../state/details.svelte.ts";
  import SignalFacts from "./SignalFacts.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current }: ViewProps = $props();

  const shapes = new Details("signalShapes", "Shaping the signals", () => [aboutSignals(current)]);
  const answer = $derived(shapes.answerFor(current));
</script>

<ViewFrame details={shapes} ready={answer !== undefined}>
  {#if answer}
    <FigureView figure={autocorrelations(answer.computed, answer.value)} hideLegend />
    <FigureView figure={spectra(answer.computed, answer.value)} hideLegend />
  {/if}
  {#snippet footer()}
    {#if answer}<SignalFacts computed={answer.computed} />{/if}
  {/snippet}
</ViewFrame>

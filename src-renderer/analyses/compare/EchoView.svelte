<script lang="ts">
  import { meanEcho } from "../../../src-core/analyses/compare/present/figures/mean-echo.ts";
  import { sampleCorrelation } from "../../../src-core/analyses/compare/present/figures/sample-correlation.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Legend from "../../charts/Legend.svelte";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { about, Details } from "../../state/details.svelte.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current }: ViewProps = $props();

  const shapes = new Details("echoShapes", "Shaping the echo", () => [about(current)]);

  const answer = $derived(shapes.answerFor(current));
  const [echo, correlation] = $derived(
    answer
      ? [meanEcho, sampleCorrelation].map((build) => build(answer.computed, answer.value, preferences))
      : [],
  );
</script>

<ViewFrame details={shapes} ready={answer !== undefined}>
  {#snippet controls()}
    {#if answer}<Legend figure={echo} />{/if}
  {/snippet}
  {#if answer}
    <div class="wide"><FigureView figure={echo} hideLegend /></div>
    <FigureView figure={correlation} hideLegend />
  {/if}
</ViewFrame>

<style>
  .wide {
    flex: 1.7;
    min-width: 0;
  }
</style>

<script lang="ts">
  import { meanEcho } from "../../../src-core/analyses/compare/present/figures/mean-echo.ts";
  import { sampleCorrelation } from "../../../src-core/analyses/compare/present/figures/sample-correlation.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Legend from "../../charts/Legend.svelte";
  import { figureOptions } from "./choices.svelte.ts";
  import { about, Details } from "../../state/details.svelte.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current }: ViewProps = $props();

  const shapes = new Details("echoShapes", "Shaping the echo", () => [about(current)]);

  const figures = $derived.by(() => {
    const answer = shapes.answerFor(current);
    if (!answer) return undefined;
    const { computed, value } = answer;
    const options = figureOptions(computed.scenario);
    return {
      echo: meanEcho(computed, value, options),
      correlation: sampleCorrelation(computed, value, options),
    };
  });
</script>

<ViewFrame details={shapes} ready={figures !== undefined}>
  {#snippet controls()}
    {#if figures}<Legend figure={figures.echo} />{/if}
  {/snippet}
  {#if figures}
    <div class="wide"><FigureView figure={figures.echo} hideLegend /></div>
    <FigureView figure={figures.correlation} hideLegend />
  {/if}
</ViewFrame>

<style>
  .wide {
    flex: 1.7;
    min-width: 0;
  }
</style>

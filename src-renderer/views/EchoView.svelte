<script lang="ts">
  import { meanEcho } from "../../src-core/figures/mean-echo.ts";
  import { sampleCorrelation } from "../../src-core/figures/sample-correlation.ts";
  import FigureView from "../charts/FigureView.svelte";
  import { figureOptions } from "./choices.svelte.ts";
  import { about, Details } from "./details.svelte.ts";
  import type { ViewProps } from "./view.ts";
  import ViewFrame from "./ViewFrame.svelte";

  let { current }: ViewProps = $props();

  const shapes = new Details("echoShapes", "Shaping the echo", () => [about(current)]);
  const answer = $derived(shapes.answerFor(current));
</script>

<ViewFrame details={shapes} ready={answer !== undefined}>
  {#if answer}
    {@const options = figureOptions(answer.computed.scenario)}
    <div class="wide"><FigureView figure={meanEcho(answer.computed, answer.value, options)} /></div>
    <FigureView figure={sampleCorrelation(answer.computed, answer.value, options)} />
  {/if}
</ViewFrame>

<style>
  .wide {
    flex: 1.7;
    min-width: 0;
  }
</style>

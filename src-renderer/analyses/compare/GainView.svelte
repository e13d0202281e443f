<script lang="ts">
  import { gainAgainstSnr } from "../../../src-core/analyses/compare/present/figures/gain.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import { figureOptions, viewChoices } from "./choices.svelte.ts";
  import LevelChoice from "./LevelChoice.svelte";
  import { seaPanels } from "./sea-panels.svelte.ts";
  import SeaPicker from "./SeaPicker.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current, overlays }: ViewProps = $props();
  const choices = viewChoices();

  const hasRival = $derived([current, ...overlays].some(({ scenario }) => scenario.waveforms.length > 1));
  const seas = seaPanels(
    () => ({ current, overlays }),
    () => hasRival,
  );
  const figure = $derived.by(() => {
    const { drawn } = seas;
    const options = {
      ...figureOptions(current.scenario, choices),
      seasM: drawn.seasM,
      ownScales: choices.ownScales.gain,
    };
    return gainAgainstSnr(drawn.current, options, drawn.overlays);
  });
</script>

{#if hasRival}
  <ViewFrame details={seas.details}>
    {#snippet controls()}
      <LevelChoice />
      <SeaPicker {seas} view="gain" />
    {/snippet}
    <FigureView {figure} />
  </ViewFrame>
{:else}
  <div class="alone">
    <p><b>A gain compares two waveforms, and this scenario has one.</b></p>
    <p class="muted">Add another under Waveforms to see how many decibels of signal it saves or costs.</p>
  </div>
{/if}

<style>
  .alone {
    place-self: center;
    padding: 20px;
    text-align: center;
  }
  b {
    font-weight: 600;
  }
</style>

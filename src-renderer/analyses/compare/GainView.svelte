<script lang="ts">
  import { gainAgainstSnr } from "../../../src-core/analyses/compare/present/figures/gain.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import LevelChoice from "./LevelChoice.svelte";
  import { seaPanels } from "./sea-panels.svelte.ts";
  import SeaPicker from "./SeaPicker.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current, overlays }: ViewProps = $props();

  const hasRival = $derived([current, ...overlays].some(({ scenario }) => scenario.waveforms.length > 1));
  const panels = seaPanels("gain", () => ({ current, overlays, shown: hasRival }));
</script>

{#if hasRival}
  <ViewFrame details={panels.details}>
    {#snippet controls()}
      <LevelChoice />
      <SeaPicker {panels} />
    {/snippet}
    <FigureView figure={panels.figureBy(gainAgainstSnr)} />
  </ViewFrame>
{:else}
  <div class="centred" style:text-align="center">
    <p><b>A gain compares two waveforms, and this scenario has one.</b></p>
    <p class="muted">Add another under Waveforms to see how many decibels of signal it saves or costs.</p>
  </div>
{/if}

<script lang="ts">
  import { autocorrelations } from "../../../src-core/analyses/compare/present/figures/autocorrelation.ts";
  import { compressedPulse } from "../../../src-core/analyses/compare/present/figures/compressed-pulse.ts";
  import { spectra } from "../../../src-core/analyses/compare/present/figures/spectrum.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Legend from "../../charts/Legend.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import { aboutSignals, Details } from "../../state/details.svelte.ts";
  import { viewChoices } from "./choices.svelte.ts";
  import SignalFacts from "./SignalFacts.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current }: ViewProps = $props();

  const choices = viewChoices();
  const shapes = new Details("signalShapes", "Shaping the signals", () => [aboutSignals(current)]);
  const pulses = new Details("compressedPulses", "Measuring the pulses", () => [aboutSignals(current)]);
  const shape = $derived(shapes.answerFor(current));
  const pulse = $derived(pulses.answerFor(current));
  const spectrum = $derived(shape && spectra(shape.computed, shape.value));
</script>

<ViewFrame details={shapes.problem ? shapes : pulses} ready={!!shape && !!pulse}>
  {#snippet controls()}
    <Segmented
      label="Scale of the pulse"
      options={{ dB: "Pulse in dB", linear: "Autocorrelation" }}
      value={choices.pulseScale}
      onchange={(scale) => (choices.pulseScale = scale)}
    />
    {#if spectrum}<Legend figure={spectrum} />{/if}
  {/snippet}
  {#if shape && pulse && spectrum}
    <FigureView
      figure={choices.pulseScale === "dB"
        ? compressedPulse(pulse.computed, pulse.value)
        : autocorrelations(shape.computed, shape.value)}
      hideLegend
    />
    <FigureView figure={spectrum} hideLegend />
  {/if}
  {#snippet footer()}
    {#if pulse}<SignalFacts computed={pulse.computed} pulses={pulse.value} />{/if}
  {/snippet}
</ViewFrame>

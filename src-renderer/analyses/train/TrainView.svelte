<script lang="ts">
  import { withOnly } from "../../../src-core/analyses/train/compute/pulse-rates.ts";
  import {
    accuracyAgainstRate,
    delayDopplerFigure,
    effectivePulsesFigure,
    leadingIndex,
    multilookedFigure,
  } from "../../../src-core/analyses/train/present/figures.ts";
  import FigureView from "../../charts/FigureView.svelte";

  import Segmented from "../../controls/Segmented.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import { Details } from "../../state/details.svelte.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import TrainOff from "./TrainOff.svelte";

  let { current, edit }: ViewProps = $props();

  const PARTS = { pulses: "Effective pulses", map: "Delay-Doppler", rate: "Against pulse rate" };

  let part = $state<keyof typeof PARTS>("pulses");
  let chosenId = $state<string>();

  const { waveforms } = $derived(current.result);
  const isOn = $derived(current.scenario.instrument.correlatedPulses === true);
  const index = $derived.by(() => {
    const chosen = waveforms.findIndex(({ id }) => id === chosenId);
    return chosen < 0 ? leadingIndex(current) : chosen;
  });

  const ask = (wanted: boolean) =>
    isOn && wanted ? [{ computed: current, request: { scenario: withOnly(current.scenario, index) } }] : [];
  const rates = new Details("pulseRates", "Trying other pulse rates", () => ask(part === "rate"));
  const shapes = new Details("trainShapes", "Forming the beams", () => ask(part !== "rate"));

  const figures = $derived.by(() => {
    if (part === "rate") {
      const answer = rates.answerFor(current);
      return answer && [accuracyAgainstRate(answer.computed, answer.value, preferences)];
    }
    const answer = shapes.answerFor(current);
    if (!answer) return undefined;
    const shown = answer.computed;
    return part === "pulses"
      ? [effectivePulsesFigure(shown, answer.value, preferences)]
      : [delayDopplerFigure(shown, answer.value, preferences), multilookedFigure(shown, answer.value)];
  });
</script>

{#if isOn}
  <ViewFrame details={part === "rate" ? rates : shapes} ready={figures !== undefined}>
    {#snippet controls()}
      <Segmented label="Figure" options={PARTS} value={part} onchange={(chosen) => (part = chosen)} />
      {#if waveforms.length > 1}
        <SelectField
          label="Waveform"
          layout="inline"
          options={waveforms.map(({ id, label }) => ({ value: id, label }))}
          value={waveforms[index].id}
          onchange={(id) => (chosenId = id)}
        />
      {/if}
    {/snippet}
    {#each figures ?? [] as figure (figure.id)}<FigureView {figure} />{/each}
  </ViewFrame>
{:else}
  <TrainOff scenario={current.scenario} {edit} />
{/if}

<script lang="ts">
  import { untrack } from "svelte";
  import { accuracyAgainstSea } from "../../../src-core/analyses/compare/present/figures/accuracy-sea.ts";
  import { accuracyAgainstSnr } from "../../../src-core/analyses/compare/present/figures/accuracy-snr.ts";
  import { autocorrelations } from "../../../src-core/analyses/compare/present/figures/autocorrelation.ts";
  import { withDifferences } from "../../../src-core/presentation/figure/differences.ts";
  import { axisLength } from "../../../src-core/scenario/axis.ts";
  import { isFlightNoise } from "../../../src-core/scenario/flight-noise.ts";
  import { measuredSeries } from "../../../src-core/scenario/measured-series.ts";
  import { requiredCmOf } from "../../../src-core/scenario/timing.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import CheckField from "../../controls/CheckField.svelte";
  import Prose from "../../controls/Prose.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import BoundChoice from "./BoundChoice.svelte";
  import { figureOptions, viewChoices } from "./choices.svelte.ts";
  import { about, aboutSignals, Details } from "../../state/details.svelte.ts";
  import LevelChoice from "./LevelChoice.svelte";
  import { seaPanels } from "./sea-panels.svelte.ts";
  import SeaPicker from "./SeaPicker.svelte";
  import Folded from "../../shell/Folded.svelte";
  import { wide } from "../../shell/room.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";

  let { current, overlays }: ViewProps = $props();
  const choices = viewChoices();

  // Measured noise is known against wave height, and a single signal level makes no curve.
  const favoursSea = $derived(
    measuredSeries(current.scenario).length > 0 || axisLength(current.scenario.q0Db) === 1,
  );
  const against = $derived(choices.against ?? (favoursSea ? "sea" : "snr"));

  /** Whoever brings flight data has come for this answer. */
  const agreement = $derived(
    !measuredSeries(current.scenario).every(isFlightNoise) &&
      current.result.verdict.findings.find(({ topic }) => topic === "measured"),
  );

  const panels = seaPanels("accuracy", () => ({ current, overlays, shown: against === "snr" }));
  const sweeps = new Details("seaSweep", "Sweeping the seas", () =>
    against === "sea" ? [current, ...overlays].map(about) : [],
  );

  // Unasked, they take room only from a plain comparison of two waveforms, such as the paper's, in a wide window.
  const isPlain = $derived.by(() => {
    const { waveforms, retrackers } = current.scenario;
    return (
      waveforms.length === 2 &&
      overlays.length === 0 &&
      !retrackers?.length &&
      requiredCmOf(current.scenario) === undefined
    );
  });
  const withPulses = $derived(against === "snr" && (choices.autocorrelations ?? (isPlain && wide.current)));
  const shapes = new Details("signalShapes", "Shaping the signals", () =>
    withPulses ? [aboutSignals(current)] : [],
  );
  const pulseShapes = $derived(shapes.answerFor(current)?.value);
  /** Follows the shapes alone, which are made anew when anything in it changes, so most edits do not redraw it. */
  const pulses = $derived.by(() => {
    const answer = pulseShapes && untrack(() => shapes.answerFor(current));
    return answer && autocorrelations(answer.computed, answer.value);
  });

  const figure = $derived.by(() => {
    if (against === "snr") return panels.figureBy(accuracyAgainstSnr);
    const answer = sweeps.answerFor(current);
    if (!answer) return undefined;
    const others = overlays
      .flatMap((overlay) => sweeps.answerFor(overlay) ?? [])
      .map(({ computed, value }) => ({ ...computed, sweep: value }));
    const { computed, value } = answer;
    return accuracyAgainstSea(computed, value, figureOptions(computed.scenario, choices), others);
  });
</script>

<ViewFrame details={against === "snr" ? panels.details : sweeps} ready={figure !== undefined}>
  {#snippet controls()}
    <Segmented
      label="Horizontal axis"
      value={against}
      options={{ snr: "Against signal level", sea: "Against wave height" }}
      onchange={(axis) => (choices.against = axis)}
    />
    {#if against === "snr"}<SeaPicker {panels} />{/if}
    <Folded label="Options" always widthPx={250}>
      <BoundChoice scenario={current.scenario} />
      {#if against === "snr"}
        <LevelChoice />
        <CheckField
          label="Autocorrelation"
          checked={withPulses}
          onchange={(shown) => (choices.autocorrelations = shown)}
        />
      {/if}
    </Folded>
  {/snippet}
  {#if figure}<FigureView figure={withDifferences(figure)} />{/if}
  {#snippet footer()}
    {#if against === "sea" && agreement}<p class="small"><Prose text={agreement.text} /></p>{/if}
  {/snippet}
  {#if withPulses}
    <div class="pulses">
      {#if shapes.problem}
        <p class="message warning">{shapes.problem}</p>
      {:else if pulses}
        <FigureView figure={pulses} hideLegend />
      {/if}
    </div>
  {/if}
</ViewFrame>

<style>
  .pulses {
    flex: 0 0 max(262px, 25%);
    min-width: 0;
  }
</style>

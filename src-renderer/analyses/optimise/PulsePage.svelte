<!-- The chirp that has the spectrum found: its settings, its own figures, and its samples for export. -->
<script lang="ts">
  import {
    pulseLengthUsOf,
    sampleRateMHzOf,
  } from "../../../src-core/analyses/optimise/compute/pulse-settings.ts";
  import {
    pulseFigure,
    pulseText,
    pulseWarnings,
  } from "../../../src-core/analyses/optimise/present/pulse.ts";
  import { contentKey } from "../../../src-core/fields/records.ts";
  import { OPTIMISE } from "../../../src-core/scenario/fields/optimise.ts";
  import type { FoundWaveform } from "../../../src-core/scenario/optimum.ts";
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { formatShort } from "../../../src-core/text/format.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import { numberProps } from "../../controls/field.ts";
  import Icon from "../../controls/Icon.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { api } from "../../state/api.ts";
  import { problemsFrom } from "../../state/draft.ts";
  import { notify, notifySaved } from "../../state/notices.svelte.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { workbenchResults } from "../../state/results.svelte.ts";
  import { liveTask, manualTask } from "../../state/task.svelte.ts";
  import { samplingOf } from "../../../src-core/analyses/optimise/compute/pulse.ts";
  import { reachOf } from "../../../src-core/analyses/optimise/compute/problem.ts";
  import { setOption } from "./options.ts";
  import { untrack } from "svelte";

  let { scenario, found }: { scenario: Scenario; found: FoundWaveform } = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const usual = $derived({
    pulseLengthUs: pulseLengthUsOf(scenario),
    sampleRateMHz: sampleRateMHzOf(scenario, found),
  });
  const problem = $derived(
    problemsFrom(() => [samplingOf(scenario, found), reachOf(scenario)]).at(0)?.message,
  );
  const task = liveTask("pulse", () => (problem ? null : { scenario }), { label: "Shaping the pulse" });
  const made = $derived(problem || task.status === "failed" ? null : task.last);
  const isCurrent = $derived(
    contentKey(made?.request.scenario) === contentKey(scenario) && results.freshness !== "invalid",
  );

  const samples = manualTask("pulseSamples", { label: "Writing the samples" });
  $effect(() => {
    if (samples.error) untrack(() => notify(`The samples could not be written: ${samples.error}`, "error"));
  });
  $effect(() => {
    const content = samples.last?.result;
    if (content) void api.saveFile({ suggestedName: "pulse.csv", content }).then(notifySaved);
  });
</script>

<div class="toolbar">
  {#each ["pulseLengthUs", "sampleRateMHz"] as const as key (key)}
    <div class="setting">
      <NumberField
        {...numberProps(OPTIMISE[key])}
        layout="inline"
        value={project.selected.draft.optimise?.[key]}
        placeholder={usual[key] === undefined ? undefined : formatShort(usual[key], 6)}
        onchange={(value) => setOption(project, key, value)}
        onclear={() => setOption(project, key, undefined)}
      />
    </div>
  {/each}
  <button type="button" disabled={!isCurrent || samples.running} onclick={() => samples.run({ scenario })}>
    <Icon name="export" />Save I and Q as CSV
  </button>
</div>
{#if made}
  {@const shown = made.request.scenario}
  <p class="small" class:behind={!isCurrent}><Prose text={pulseText(shown, made.result)} /></p>
  {#each pulseWarnings(shown, made.result) as { code, message } (code)}
    <p class="message warning small"><Prose text={message} /></p>
  {/each}
  <div class="figure" class:behind={!isCurrent}>
    <FigureView figure={pulseFigure(shown, found, made.result)} />
  </div>
{:else if usual.pulseLengthUs === undefined}
  <p class="centred muted">
    Give a pulse length, or a link budget, to get a constant-envelope chirp with this spectrum.
  </p>
{:else if problem ?? task.error}
  <p class="centred message error" role="alert">{problem ?? task.error}</p>
{:else}
  <p class="centred muted">{task.running ? "Shaping the pulse…" : "The work for this view was cancelled."}</p>
{/if}

<style>
  .setting :global(.entry) {
    width: 116px;
  }
  .figure {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  /* The delay keeps a quick answer from flickering. */
  .behind {
    opacity: 0.5;
    transition: opacity 0.15s 0.4s;
  }
</style>

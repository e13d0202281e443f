<!-- The Best waveform tab: the limits, the search, and the waveform that it found or that the scenario holds. -->
<script lang="ts">
  import { checkSearch } from "../../../src-core/analyses/optimise/compute/search.ts";
  import { spectrumFigure } from "../../../src-core/analyses/optimise/present/spectrum.ts";
  import { progressText } from "../../../src-core/analyses/optimise/present/summary.ts";
  import { contentKey } from "../../../src-core/fields/records.ts";
  import { foundIn, isOutdated, withFound } from "../../../src-core/scenario/optimum.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Prose from "../../controls/Prose.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import Folded from "../../shell/Folded.svelte";
  import { low } from "../../shell/room.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import { aboutSignals, Details } from "../../state/details.svelte.ts";
  import { problemsFrom } from "../../state/draft.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { workbenchResults } from "../../state/results.svelte.ts";
  import { liveTask } from "../../state/task.svelte.ts";
  import Limits from "./Limits.svelte";
  import OptimumVerdict from "./OptimumVerdict.svelte";
  import PulsePage from "./PulsePage.svelte";
  import { chosen, discardSearch, PAGES, searches, startSearch } from "./searches.svelte.ts";

  let { current, edit }: ViewProps = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const { key, valid } = $derived(project.selected);
  const search = $derived(searches.get(key));
  const running = $derived(search?.task.running === true);
  const refusal = $derived(problemsFrom(() => checkSearch(valid)).at(0)?.message);
  const blocked = $derived(results.freshness === "invalid");

  /** A result that the scenario does not hold, whatever it has been called since. */
  const offered = $derived.by(() => {
    const [result, held] = [search?.task.value, foundIn(valid)];
    const isHeld =
      held &&
      result &&
      contentKey([held.power, held.foundFor]) === contentKey([result.power, result.foundFor]);
    return result && !isHeld ? result : undefined;
  });
  const scenario = $derived(offered ? withFound(valid, offered) : valid);
  const found = $derived(running ? undefined : foundIn(scenario));
  const page = $derived(found ? chosen.page : "spectrum");

  const shapes = new Details("signalShapes", "Shaping the signals", () => [aboutSignals(current)]);
  const verdict = liveTask("optimumVerdict", () => (found ? { scenario } : null), {
    label: "Judging the best waveform",
  });
  // An earlier verdict may stand in during an edit, but not for another scenario or waveform.
  const judged = $derived(
    verdict.last?.request.scenario.id === scenario.id &&
      contentKey(verdict.last.result.waveform) === contentKey(found)
      ? verdict.last
      : null,
  );

  const figure = $derived(
    spectrumFigure(
      valid,
      running ? search?.update?.waveform : found,
      shapes.answerFor(current)?.value ?? null,
    ),
  );

  function accept(): void {
    if (offered) edit((draft) => (draft.waveforms = withFound(draft, offered).waveforms));
  }
</script>

{#snippet pages()}
  <Segmented label="What to show" value={page} options={PAGES} onchange={(next) => (chosen.page = next)} />
{/snippet}

<ViewFrame details={page === "spectrum" ? shapes : undefined}>
  {#snippet controls()}
    <button
      type="button"
      class="start"
      class:primary={!running && (!found || isOutdated(scenario))}
      disabled={!running && (blocked || refusal !== undefined)}
      onclick={() => (running ? search?.task.cancel() : startSearch(key, valid))}
    >
      {running ? "Cancel" : "Find the best waveform"}
    </button>
    <Folded label="Limits"><Limits shapes={shapes.answerFor(current)?.value ?? null} /></Folded>
    {#if found && low.current}{@render pages()}{/if}
  {/snippet}
  <div
    class="results stack"
    data-search={running ? "running" : offered ? "offered" : found ? "held" : "none"}
  >
    {#if refusal}<p class="message error small" role="alert">{refusal}</p>{/if}
    {#if search?.task.status === "failed"}
      <p class="message error small" role="alert">
        The search failed, and changed nothing: {search.task.error}
      </p>
    {/if}
    {#if found}
      <div class="toolbar">
        {#if !low.current}{@render pages()}{/if}
        <div class="state beside small" role="status">
          {#if isOutdated(scenario)}
            <p class="message warning">Found for other inputs or limits. Search again.</p>
          {:else if search?.task.status === "cancelled"}
            <p class="muted">The search was cancelled; this is the earlier result.</p>
          {:else if !offered && !low.current}
            <p class="muted">It is among the scenario’s waveforms.</p>
          {/if}
          {#if offered}
            <button type="button" class="primary" disabled={blocked} onclick={accept}>
              {foundIn(valid) ? "Accept in place of the last" : "Accept as a waveform"}
            </button>
            <button type="button" onclick={() => discardSearch(key)}>Discard</button>
          {/if}
        </div>
      </div>
    {/if}
    {#if page === "pulse" && found}
      {#key key}<PulsePage {scenario} {found} />{/key}
    {:else}
      <div
        class="lead"
        class:behind={verdict.running}
        class:under={low.current && page === "spectrum" && !running}
      >
        {#if running}
          <progress aria-label="Searched so far" value={search?.task.progress}></progress>
          <p class="numeric"><Prose text={progressText(search?.update)} /></p>
        {:else if !found}
          <p class="muted">
            {search?.task.status === "cancelled" ? "The search was cancelled, and changed nothing." : ""}
            Search all spectra within these limits for the one with the lowest range bound on this instrument.
          </p>
        {:else if verdict.status === "failed" || verdict.status === "cancelled"}
          <p class="message warning">{verdict.error ?? "The verdict was cancelled."}</p>
          <button type="button" onclick={() => verdict.resume()}>Try again</button>
        {:else if judged}
          <p class="headline"><Prose text={judged.result.headline} /></p>
        {:else}
          <p class="muted">Setting it against the listed waveforms…</p>
        {/if}
      </div>
      {#if page === "spectrum"}
        <div class="figure"><FigureView {figure} /></div>
        {#each judged?.result.warnings.filter(({ code }) => code === "optimum-sidelobes") ?? [] as { code, message } (code)}
          <p class="message warning small"><Prose text={message} /></p>
        {/each}
      {:else if judged}
        <OptimumVerdict scenario={judged.request.scenario} optimum={judged.result} />
      {/if}
    {/if}
  </div>
</ViewFrame>

<style>
  .start {
    min-width: 168px;
  }
  .results {
    flex: 1;
    gap: 5px;
    padding-top: 2px;
  }
  .state {
    margin-left: auto;
  }
  .state .message {
    padding-block: 3px;
  }
  .lead {
    display: flex;
    gap: 10px;
    align-items: center;
    flex: none;
    min-height: 1lh;
  }
  .headline {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  /* The delay keeps a quick answer from flickering. */
  .behind .headline {
    opacity: 0.5;
    transition: opacity 0.15s 0.4s;
  }
  .figure {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  /* The words follow the chart, below the fold. */
  .under {
    order: 1;
  }
  .under + .figure {
    flex: 0 0 98%;
  }
</style>

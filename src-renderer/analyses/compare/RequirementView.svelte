<!-- The required accuracy, and the signal that each waveform and each processing take to meet it. -->
<script lang="ts">
  import {
    requirementFigure,
    requirementTable,
  } from "../../../src-core/analyses/compare/present/requirement.ts";
  import { requiredCmOf } from "../../../src-core/scenario/timing.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import DataTable from "../../controls/DataTable.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { scrolling } from "../../controls/scrolling.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import { about, Details } from "../../state/details.svelte.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import RequiredAccuracy from "./RequiredAccuracy.svelte";

  let { current }: ViewProps = $props();
  const project = workbenchProject();

  const details = new Details("requirement", "Finding what it takes", () => [about(current)]);
  const answer = $derived(details.answerFor(current));

  let widthPx = $state(0);
  const tableBeside = $derived(widthPx >= 900);
</script>

{#snippet margins()}
  {#if answer}
    {@const { scenario, result } = answer.computed}
    {@const finding = result.verdict.findings.find(({ topic }) => topic === "required")}
    <div class="margins stack" class:tableBeside {...scrolling("Margins")}>
      {#if requiredCmOf(scenario) === undefined}
        <p class="message">
          Enter the required accuracy, and this view gives the signal that it takes, and your margin.
        </p>
      {:else}
        <DataTable table={requirementTable(answer.computed, answer.value, preferences)} />
        {#if finding}<p class="small"><Prose text={finding.text} /></p>{/if}
      {/if}
      {#if !scenario.linkBudget}
        <p class="hint">For the answer in watts, turn on “Link budget” among the inputs.</p>
      {/if}
      {#if !scenario.retrackers?.length}
        <p class="hint">
          A real retracker needs more signal than the bound. Add one among the inputs to see how much.
        </p>
      {/if}
    </div>
  {/if}
{/snippet}

<div class="requirement" bind:clientWidth={widthPx}>
  <ViewFrame {details} ready={answer !== undefined}>
    {#snippet controls()}
      {#key project.selected.key}<RequiredAccuracy />{/key}
    {/snippet}
    {#if answer}<FigureView figure={requirementFigure(answer.computed, answer.value, preferences)} />{/if}
    {#if tableBeside}{@render margins()}{/if}
    {#snippet footer()}
      {#if !tableBeside}{@render margins()}{/if}
    {/snippet}
  </ViewFrame>
</div>

<style>
  .requirement {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .margins {
    --cell-padding: 3px 5px;
    flex: none;
  }
  .tableBeside {
    width: max(370px, 30%);
    padding-right: 6px;
    overflow: auto;
  }
  .tableBeside :global(.comma) {
    display: none;
  }
  .tableBeside :global(.unit) {
    display: block;
  }
</style>

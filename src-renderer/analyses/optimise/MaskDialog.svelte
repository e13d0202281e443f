<!-- A spectral mask, drawn or pasted. The text is the mask, and a click on the chart edits the text. -->
<script lang="ts">
  import type { SignalShapes } from "../../../src-core/analyses/compare/compute/detail-types.ts";
  import { reachOf } from "../../../src-core/analyses/optimise/compute/problem.ts";
  import { maskFigure } from "../../../src-core/analyses/optimise/present/spectrum.ts";
  import { maskText, readMask, toggledPoint } from "../../../src-core/scenario/imports/mask.ts";
  import type { SpectralMask } from "../../../src-core/scenario/types.ts";
  import { tidy } from "../../../src-core/text/tables/header-unit.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Dialog from "../../controls/Dialog.svelte";
  import TextField from "../../controls/TextField.svelte";
  import { problemsFrom } from "../../state/draft.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { setOption } from "./options.ts";

  let { shapes, onclose }: { shapes: SignalShapes | null; onclose: () => void } = $props();
  const project = workbenchProject();

  /** A click lands on a grid this fine, in W and dB, and takes a point away within this many of its steps. */
  const GRID = [1 / 80, 0.5];
  const REACH = [0.75, 2];

  const { valid } = project.selected;
  const { bandwidthMHz } = valid.instrument;
  let text = $state(maskText(valid.optimise?.mask));

  const { mask, unread } = $derived.by(() => {
    let mask: SpectralMask | undefined;
    const problems = problemsFrom(
      () => (mask = text.trim() === "" ? undefined : readMask(text, bandwidthMHz)),
    );
    return { mask, unread: problems.at(0) };
  });
  const scenario = $derived({ ...valid, optimise: { ...valid.optimise, mask } });
  const noRoom = $derived(problemsFrom(() => reachOf(scenario)).at(0));

  function pick(x: number, y: number): void {
    if (unread) return;
    const [stepMHz, stepDb] = [GRID[0] * bandwidthMHz, GRID[1]];
    const onGrid = (value: number, step: number): number => tidy(step * Math.round(value / step)) + 0;
    text = maskText(
      toggledPoint(mask, [onGrid(x, stepMHz), onGrid(y, stepDb)], [REACH[0] * stepMHz, REACH[1] * stepDb]),
    );
  }

  function apply(): void {
    setOption(project, "mask", mask);
    onclose();
  }
</script>

<Dialog title="Spectral mask" width="920px" {onclose}>
  <div class="parts">
    <div class="figure"><FigureView figure={maskFigure(scenario, shapes)} onpick={pick} /></div>
    <TextField
      label="Points"
      hint="A line for each: the offset from the carrier in MHz, and the level in dB over ideal LFM. An offset given twice is a step."
      placeholder={maskText({
        offsetMHz: [0.5, 0.55, 1].map((bands) => tidy(bands * bandwidthMHz)),
        levelDb: [3, -15, -25],
      })}
      rows={12}
      problem={unread}
      value={text}
      onchange={(typed) => (text = typed)}
    />
  </div>
  {#if noRoom}<p class="message warning small" role="status">{noRoom.message}</p>{/if}
  {#snippet actions()}
    <button type="button" disabled={text === ""} onclick={() => (text = "")}>Clear</button>
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="button" class="primary" disabled={unread !== undefined} onclick={apply}>Apply</button>
  {/snippet}
</Dialog>

<style>
  .parts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 210px;
    gap: 16px;
    align-items: start;
  }
  .figure {
    display: flex;
    height: 402px;
  }
</style>

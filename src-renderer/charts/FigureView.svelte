<!-- A figure with its legend, read-outs, zoom, table and exports. It fills the box that it is given. -->
<script lang="ts">
  import { withoutEntries } from "../../src-core/presentation/figure/hide.ts";
  import type { Figure } from "../../src-core/presentation/figure/types.ts";
  import IconButton from "../controls/IconButton.svelte";
  import Popover from "../controls/Popover.svelte";
  import Prose from "../controls/Prose.svelte";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { exportFigure, EXPORTS } from "./export.ts";
  import { FigureZoom } from "./figure-zoom.svelte.ts";
  import FigureTable from "./FigureTable.svelte";
  import { hiddenEntries } from "./kept.ts";
  import Legend from "./Legend.svelte";
  import PanelGrid from "./PanelGrid.svelte";

  interface Props {
    figure: Figure;
    /** Takes the place of a click, in the units of the axes. */
    onpick?: (x: number, y: number) => void;
    /** For a view that draws one legend for several figures. */
    hideLegend?: boolean;
  }

  let { figure, onpick, hideLegend = false }: Props = $props();
  const id = $props.id();

  const results = workbenchResults();
  const hidden = hiddenEntries();
  let tabled = $state(false);
  const toggleTable = () => (tabled = !tabled);

  const shown = $derived(withoutEntries(figure, hidden));
  const zoom = new FigureZoom(() => shown);
  const whole = $derived(tabled || !zoom.isZoomed);
  // A figure that no longer matches the fields must not leave the window.
  const stale = $derived(!["current", "pending"].includes(results.freshness));
</script>

<figure aria-labelledby="{id}-title" aria-describedby="{id}-caption" data-figure={figure.id}>
  <div class="head">
    <div class="tools muted">
      <span class="zoom">
        <IconButton icon="zoomIn" label="Zoom in" disabled={tabled} onclick={() => zoom.move(2)} />
        <IconButton icon="zoomOut" label="Zoom out" disabled={whole} onclick={() => zoom.move(0.5)} />
        <IconButton icon="fit" label="Reset zoom" disabled={whole} onclick={() => zoom.reset()} />
      </span>
      <span class="about">
        <IconButton icon="info" label="About this figure" popovertarget="{id}-about" />
      </span>
      <Popover id="{id}-about" label="About this figure">
        <p class="told"><Prose text={figure.caption} /></p>
      </Popover>
      <IconButton icon="table" label="Show as a table" aria-pressed={tabled} onclick={toggleTable} />
      <IconButton icon="export" label="Export the figure" disabled={stale} popovertarget={id} />
      <Popover {id} label="Export the figure" widthPx={150}>
        {#each EXPORTS as [kind, label] (kind)}
          {@const onclick = () => exportFigure(shown, zoom.ranges, kind)}
          <button type="button" class="quiet" popovertarget={id} {onclick}>{label}</button>
        {/each}
      </Popover>
    </div>
    <p id="{id}-title" class="title">{figure.title}</p>
    {#if !hideLegend}<Legend {figure} />{/if}
  </div>
  {#if tabled}<FigureTable figure={shown} {stale} />{:else}<PanelGrid {zoom} {onpick} />{/if}
  <figcaption id="{id}-caption" class="hint"><Prose text={figure.caption} /></figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    flex: 1;
    min-width: 0;
    height: 100%;
    min-height: 0;
    container-type: size;
  }
  /* The legend follows the title where it fits, and otherwise takes lines of its own below the tools. */
  .head {
    padding-top: 3px;
    line-height: 20px;
  }
  .tools {
    display: flex;
    float: right;
    margin-block: -3px;
  }
  button {
    justify-content: start;
    width: 100%;
  }
  .zoom {
    display: flex;
  }
  .about {
    display: none;
  }
  .told {
    padding: 6px 8px;
    line-height: 1.4;
  }
  .title {
    display: inline;
    margin-right: 16px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  figcaption {
    padding-top: 4px;
    overflow-wrap: anywhere;
  }
  /* Figures that stand side by side keep their plots level. */
  @container (width < 800px) {
    figcaption {
      min-height: calc(2lh + 4px);
    }
  }
  /* The wheel and the keys still zoom. */
  @container (width < 420px) {
    .zoom {
      display: none;
    }
  }
  /* In a low box the chart needs the room, and the caption waits behind a button. */
  @container (height < 440px) {
    figcaption {
      display: none;
    }
    .about {
      display: flex;
    }
  }
</style>

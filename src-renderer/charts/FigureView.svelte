<!-- A figure with its legend, read-outs, zoom, table and exports. It fills the box that it is given. -->
<script lang="ts">
  import { legendOf } from "../../src-core/figures/draw/legend.ts";
  import type { Figure } from "../../src-core/figures/types.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { exportFigure } from "./export.ts";
  import { FigureZoom } from "./figure-zoom.svelte.ts";
  import FigureTable from "./FigureTable.svelte";
  import FigureTools from "./FigureTools.svelte";
  import PanelGrid from "./PanelGrid.svelte";
  import Swatch from "./Swatch.svelte";

  interface Props {
    figure: Figure;
    /** Takes the place of a click, in the units of the axes. */
    onpick?: (x: number, y: number) => void;
    /** For a view that has a key of its own. Exports keep their legend. */
    hideLegend?: boolean;
  }

  let { figure, onpick, hideLegend = false }: Props = $props();
  const id = $props.id();

  const zoom = new FigureZoom(() => figure);
  const results = workbenchResults();
  let tabled = $state(false);

  // A figure that no longer matches the fields must not leave the window.
  const stale = $derived(!["current", "pending"].includes(results.freshness));

  const legend = $derived(hideLegend || tabled ? [] : legendOf(figure));
</script>

<figure aria-labelledby="{id}-title" aria-describedby="{id}-caption" data-figure={figure.id}>
  <div class="head">
    <div class="names">
      <p id="{id}-title" class="title ellipsis" title="{figure.title}. {figure.caption}">{figure.title}</p>
      {#each legend as entry, index (index)}
        <span class="entry" title={entry.label}>
          <Swatch look={entry} /><span class="ellipsis">{entry.label}</span>
        </span>
      {/each}
    </div>
    <FigureTools
      zoomed={zoom.isZoomed}
      {stale}
      bind:tabled
      onzoom={(factor) => zoom.move(factor)}
      onreset={() => zoom.reset()}
      onexport={(kind) => exportFigure(figure, zoom.ranges, kind)}
    />
  </div>
  {#if tabled}<FigureTable {figure} {stale} />{:else}<PanelGrid {figure} {zoom} {onpick} />{/if}
  <figcaption id="{id}-caption" class="hint">{figure.caption}</figcaption>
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
  .head {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 8px;
    align-items: start;
  }
  .names {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    align-items: center;
    max-height: 30cqh;
    padding-top: 3px;
    overflow-y: auto;
    line-height: 20px;
  }
  .title {
    margin-right: 6px;
    font-weight: 600;
  }
  .entry {
    display: inline-flex;
    gap: 5px;
    align-items: center;
    max-width: min(100%, 220px);
    font-size: 12px;
  }
  figcaption {
    max-height: calc(3 * 1.35em + 4px);
    padding-top: 4px;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  /* In a low box the chart needs the room. The caption stays in the title's tooltip, and for screen readers. */
  @container (height < 400px) {
    figcaption {
      display: none;
    }
  }
</style>

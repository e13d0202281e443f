<!-- A figure's panels as small multiples, which the keyboard zooms and moves together. -->
<script lang="ts">
  import { gridFor, sharedLabel, sharedYLabels } from "../../src-core/presentation/figure/draw/grid.ts";
  import type { Panel } from "../../src-core/presentation/figure/types.ts";
  import type { FigureZoom } from "./figure-zoom.svelte.ts";
  import { palette } from "./palette.ts";
  import PanelView from "./PanelView.svelte";

  let { zoom, onpick }: { zoom: FigureZoom; onpick?: (x: number, y: number) => void } = $props();

  const KEYS_HINT = "Plus and minus zoom, the arrow keys move, and 0 shows everything again.";
  const MOVES: Partial<Record<string, [factor: number, right?: number, up?: number]>> = {
    "+": [1.5],
    "=": [1.5],
    "-": [1 / 1.5],
    ArrowLeft: [1, -0.2],
    ArrowRight: [1, 0.2],
    ArrowUp: [1, 0, 0.2],
    ArrowDown: [1, 0, -0.2],
  };

  let width = $state(0);
  let height = $state(0);

  const figure = $derived(zoom.figure());
  const { columns, rows } = $derived(gridFor(figure.panels, { width, height }));
  const sharedX = $derived(sharedLabel(figure.panels, "x"));
  const sharedY = $derived(sharedYLabels(figure.panels));
  const hasStrips = $derived(figure.panels.some(({ strip }) => strip));
  const stripRows = $derived(hasStrips ? rows.map((share) => `minmax(0, ${100 * share}fr)`).join(" ") : null);
  const drawn = $derived(
    figure.panels.map((panel, index) => ({
      panel,
      ranges: zoom.ranges[index],
      full: zoom.full[index],
      named: { x: sharedX === null, y: sharedY.length === 0 },
      palette: palette(),
    })),
  );

  const nameOf = ({ title, x, y, map }: Panel): string =>
    `${title ?? figure.title}: ${map ? `${map.label} over ${x.label} and ${y.label}` : `${y.label} against ${x.label}`}`;

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES[event.key];
    if (move) zoom.move(...move);
    else if (event.key === "0" || event.key === "Escape") zoom.reset();
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="plots small"
  role="application"
  aria-label="Chart. {KEYS_HINT}"
  tabindex="0"
  {onkeydown}
  ondblclick={() => !onpick && zoom.reset()}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <div class="names" style:grid-template-rows={stripRows}>
    {#each sharedY as label (label)}<p class="y">{label}</p>{/each}
  </div>
  <div
    class="panels"
    style:grid-template-columns="repeat({columns}, minmax(0, 1fr))"
    style:grid-template-rows={stripRows}
  >
    {#if width > 0}
      {#each drawn as state, index (index)}
        <PanelView
          drawn={state}
          name={nameOf(state.panel)}
          onzoom={(ranges) => zoom.show(index, ranges)}
          {onpick}
        />
      {/each}
    {/if}
  </div>
  {#if sharedX}<p class="x ellipsis">{sharedX}</p>{/if}
</div>

<style>
  .plots {
    display: grid;
    grid-template: minmax(0, 1fr) auto / auto minmax(0, 1fr);
    border-radius: var(--radius);
    outline-offset: 0;
    text-align: center;
    user-select: none;
  }
  .names {
    display: grid;
    grid-area: 1 / 1;
    grid-template-rows: minmax(0, 1fr);
    justify-items: end;
  }
  .y {
    line-height: 1.2;
    writing-mode: vertical-rl;
    rotate: 180deg;
  }
  .x {
    grid-area: 2 / 2;
    padding-left: 18px;
  }
  .panels {
    display: grid;
    grid-area: 1 / 2;
    grid-auto-rows: minmax(104px, 1fr);
    overflow: hidden auto;
    text-align: left;
  }
</style>

<script lang="ts">
  import { onMount } from "svelte";
  import type { Ranges } from "../../src-core/presentation/figure/draw/scale.ts";
  import { contains } from "../../src-core/presentation/figure/draw/shapes.ts";
  import { readoutAt } from "../../src-core/presentation/figure/readout.ts";
  import type { PanelState } from "./chart-options.ts";
  import { PanelChart } from "./panel-chart.ts";
  import ReadoutView from "./ReadoutView.svelte";

  interface Props {
    drawn: PanelState;
    /** For a screen reader. */
    name: string;
    onzoom: (ranges: Ranges) => void;
    onpick?: (x: number, y: number) => void;
  }

  let { drawn, name, onzoom, onpick }: Props = $props();

  /** A press that moves further than this is a drag, not a click. */
  const CLICK_PX = 4;

  let canvas: HTMLCanvasElement;
  let chart: PanelChart | undefined;
  let pointer = $state.raw<PointerEvent | null>(null);
  let press: PointerEvent | null = null;
  let plot = $state.raw<PanelChart["plot"]>();

  const readout = $derived(pointer && plot && readoutAt(drawn.panel, plot, pointer.offsetX, pointer.offsetY));

  onMount(() => {
    chart = new PanelChart(canvas, drawn, (ranges) => onzoom(ranges));
    return () => chart?.destroy();
  });

  $effect(() => {
    chart?.update(drawn);
    plot = chart?.plot;
  });

  function hover(event: PointerEvent): void {
    plot = chart?.plot;
    pointer = event.buttons === 0 ? event : null;
  }

  function release({ offsetX, offsetY, button }: PointerEvent): void {
    const isClick =
      press && button === 0 && Math.hypot(offsetX - press.offsetX, offsetY - press.offsetY) <= CLICK_PX;
    press = null;
    if (!isClick || !chart) return;
    const { box, x, y } = chart.plot;
    if (contains(box, offsetX, offsetY)) onpick?.(x.value(offsetX), y.value(offsetY));
  }
</script>

<div class="panel" role="img" aria-label={name}>
  <div class="canvas">
    <canvas
      bind:this={canvas}
      data-strip={drawn.panel.strip}
      class:pickable={onpick && readout}
      onpointermove={hover}
      onpointerleave={() => (pointer = null)}
      onpointerdown={(event) => (press = event)}
      onpointerup={release}
    ></canvas>
  </div>
  {#if readout && pointer}<ReadoutView {readout} x={pointer.clientX} y={pointer.clientY} />{/if}
</div>

<style>
  .panel {
    position: relative;
  }
  .canvas {
    position: absolute;
    /* A canvas that is stretched by a fraction of a pixel blurs. */
    width: round(down, 100%, 1px);
    height: round(down, 100%, 1px);
    overflow: hidden;
  }
  .pickable {
    cursor: crosshair;
  }
</style>

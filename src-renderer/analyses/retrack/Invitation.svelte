<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { windowOf } from "../../../src-core/scenario/setup.ts";
  import { formatCount } from "../../../src-core/text/format.ts";
  import Icon from "../../controls/Icon.svelte";

  let { scenario, onchoose }: { scenario: Scenario; onchoose: () => void } = $props();

  const { samples, leadingEdgeSample } = $derived(windowOf(scenario.sampling));
  const GATES = [
    [6, 61],
    [20, 62],
    [34, 60],
    [48, 61],
    [60, 44],
    [68, 19],
    [80, 8],
    [94, 19],
    [108, 14],
    [122, 25],
    [136, 21],
    [150, 31],
    [164, 27],
    [178, 35],
  ];
</script>

<div class="invitation">
  <svg viewBox="0 0 184 68" width="184" height="68" aria-hidden="true">
    <path d="M2 61H44C62 61 60 12 80 13S140 26 182 33" />
    {#each GATES as [cx, cy] (cx)}<circle {cx} {cy} r="2.2" />{/each}
  </svg>
  <h2>Hold the model against echoes that were really received</h2>
  <p class="muted">
    Each echo is fitted with this scenario's instrument and first waveform. You see the epoch and wave height
    along the track, and their scatter beside the predicted one.
  </p>
  <button type="button" class="primary" onclick={onchoose}>
    <Icon name="open" />Choose a file of echoes…
  </button>
  <p class="hint">
    Or drop a Level-1b NetCDF file, a table, .npy or .mat. Each averaged echo has {formatCount(samples)} gates at
    any scale, with the leading edge near gate {leadingEdgeSample}, as set under Sampling.
  </p>
</div>

<style>
  .invitation {
    display: grid;
    grid-template-columns: minmax(0, 460px);
    gap: 10px;
    place-content: safe center;
    justify-items: center;
    padding: 12px;
    overflow: auto;
    text-align: center;
  }
  h2 {
    font-size: 15px;
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  circle {
    fill: var(--text-muted);
  }
</style>

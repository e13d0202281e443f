<!-- A waveform's line as the charts draw it. -->
<script lang="ts">
  import { DARK, seriesStyle, waveformColour } from "../../src-core/figures/style.ts";

  let { waveformIndex }: { waveformIndex: number } = $props();

  const { colour, dash } = $derived(seriesStyle({ waveformIndex }));
</script>

<svg width="20" height="10" aria-hidden="true">
  <path
    d="M0 5h20"
    stroke-width="2.5"
    stroke-dasharray={dash.join(" ")}
    style:stroke="light-dark({colour}, {waveformColour(waveformIndex, DARK)})"
  />
</svg>

<style>
  svg {
    flex: none;
  }
</style>

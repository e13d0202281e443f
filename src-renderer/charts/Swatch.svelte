<!-- A waveform's line and marker, or any other series, as the charts draw it. -->
<script lang="ts">
  import { SWATCH, swatchShapes } from "../../src-core/presentation/figure/draw/legend.ts";
  import { pathAttributes } from "../../src-core/presentation/figure/draw/svg-shapes.ts";
  import type { Look } from "../../src-core/presentation/figure/types.ts";
  import { palette } from "./palette.ts";

  let props: { waveformIndex: number } | { look: Look } = $props();

  const look: Look = $derived("look" in props ? props.look : { ...props, mark: "line", marked: true });
</script>

<svg width={SWATCH.width} height={SWATCH.height} aria-hidden="true">
  {#each swatchShapes(look, palette()) as shape, index (index)}
    <path {...pathAttributes(shape)} />
  {/each}
</svg>

<!-- What the best waveform must keep to. It is part of the scenario. -->
<script lang="ts">
  import type { SignalShapes } from "../../../src-core/analyses/compare/compute/detail-types.ts";
  import { OPTIMISE } from "../../../src-core/scenario/fields/optimise.ts";
  import { allowedShare } from "../../../src-core/scenario/optimum.ts";
  import { tidy } from "../../../src-core/text/tables/header-unit.ts";
  import NumberField from "../../controls/NumberField.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import MaskDialog from "./MaskDialog.svelte";
  import { setOption } from "./options.ts";

  let { shapes }: { shapes: SignalShapes | null } = $props();
  const project = workbenchProject();

  const SEAS = { operating: OPTIMISE.seas.options.operating.name, all: OPTIMISE.seas.options.all.name };

  let drawing = $state(false);
  const { optimise } = $derived(project.selected.draft);
  const points = $derived(optimise?.mask?.offsetMHz.length);
</script>

<div class="share">
  <NumberField
    label="Outside the band"
    hint="The most power beyond ±W/2. The ITU’s rule allows 1%, and 0 is a hard band."
    unit="%"
    min={100 * OPTIMISE.outOfBandShare.min}
    max={100 * OPTIMISE.outOfBandShare.max}
    step={0.1}
    layout="inline"
    value={100 * allowedShare(project.selected.draft)}
    onchange={(percent) => setOption(project, "outOfBandShare", tidy(percent / 100))}
  />
</div>
<Segmented
  label={OPTIMISE.seas.help}
  value={optimise?.seas ?? OPTIMISE.seas.default}
  options={SEAS}
  onchange={(seas) => setOption(project, "seas", seas)}
/>
<button type="button" onclick={() => (drawing = true)}>
  {points ? `Mask of ${points} ${points === 1 ? "point" : "points"}…` : "Add a mask…"}
</button>
{#if drawing}<MaskDialog {shapes} onclose={() => (drawing = false)} />{/if}

<style>
  .share :global(.entry) {
    width: 84px;
  }
</style>

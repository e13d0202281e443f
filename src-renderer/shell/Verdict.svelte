<script lang="ts">
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import OverlayVerdict from "../analyses/compare/OverlayVerdict.svelte";
  import Findings from "./Findings.svelte";
  import Prose from "../controls/Prose.svelte";
  import StaleNote from "./StaleNote.svelte";

  let { stale }: { stale: boolean } = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const verdict = $derived((results.early ?? results.current)?.result.verdict);

  // The words change as a slider moves. Held to one height meanwhile, they do not shake the chart below.
  let heightPx = $state(0);
  let heldPx = $state(0);

  function hold({ target }: PointerEvent): void {
    if (target instanceof HTMLInputElement && target.type === "range") heldPx = heightPx;
  }

  $effect(() => {
    if (heldPx > 0 && heightPx > heldPx) heldPx = heightPx;
  });
</script>

<svelte:window onpointerdown={hold} onpointerup={() => (heldPx = 0)} />

<section aria-label="Verdict" bind:offsetHeight={heightPx} style:min-height="{heldPx}px">
  <h2 class:muted={stale && !results.early}><Prose text={verdict?.headline ?? "No verdict yet."} /></h2>
  {#if project.overlaid.length > 0}{#key project.selected.key}<OverlayVerdict {stale} />{/key}{/if}
  <div class="findings">
    <Findings findings={verdict?.findings ?? []} />
    {#if stale}<StaleNote />{/if}
  </div>
</section>

<style>
  section {
    padding: 9px 18px 8px;
    border-bottom: 1px solid var(--border);
    background: color-mix(in srgb, var(--accent-soft) 45%, var(--surface));
  }
  h2 {
    display: -webkit-box;
    margin-bottom: 5px;
    overflow: hidden;
    font-size: 16px;
    line-height: 1.35;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }

  h2 :global(.aside) {
    color: inherit;
    font-size: 0.875em;
    font-weight: 400;
  }
  .findings {
    position: relative;
    min-height: 60px;
  }
  @media (min-width: 1600px) {
    section {
      padding-block: 14px 12px;
    }
    h2 {
      margin-bottom: 8px;
      font-size: 18px;
    }
  }
</style>

<!-- The answer. Where another waveform could win, it says so even while the findings are folded. -->
<script lang="ts">
  import { upsetsText } from "../../src-core/analyses/compare/present/verdict.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import OverlayVerdict from "../analyses/compare/OverlayVerdict.svelte";
  import Findings from "./Findings.svelte";
  import Icon from "../controls/Icon.svelte";
  import Prose from "../controls/Prose.svelte";
  import { scrolling } from "../controls/scrolling.ts";
  import { low, tall } from "./room.ts";
  import StaleNote from "./StaleNote.svelte";

  let { stale }: { stale: boolean } = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const verdict = $derived((results.early ?? results.current)?.result.verdict);
  const findings = $derived(verdict?.findings ?? []);
  const upsets = $derived(upsetsText(findings));
  let open = $derived(tall.current);
  const brief = $derived(low.current && !open);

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
  <h2 class:muted={stale && !results.early} class:brief>
    <Prose text={verdict?.headline ?? "No verdict yet."} />
  </h2>
  {#if project.overlaid.length > 0 && !brief}{#key project.selected.key}<OverlayVerdict {stale} />{/key}{/if}
  <div class="more beside">
    {#if stale}
      <StaleNote />
    {:else if findings.length > 0 || low.current}
      <button type="button" class="quiet" aria-expanded={open} onclick={() => (open = !open)}>
        <Icon name={open ? "down" : "right"} />Findings
      </button>
      {#if upsets}<p class="upsets beside"><Icon name="swap" />{upsets}</p>{/if}
    {/if}
  </div>
  {#if open && findings.length > 0}
    <div class="findings" class:muted={stale} {...scrolling("Text of the findings", "group")}>
      <Findings {findings} />
    </div>
  {/if}
</section>

<style>
  section {
    padding: 10px 18px 4px;
    border-bottom: 1px solid var(--border);
    background: color-mix(in srgb, var(--accent-soft) 45%, var(--surface));
  }
  h2 {
    max-width: 150ch;
    margin-bottom: 2px;
    font-size: clamp(13px, 1cqw + 5.5px, 18px);
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  h2 :global(.aside) {
    color: inherit;
    font-size: 0.9em;
    font-weight: 400;
  }
  .brief :global(.aside) {
    display: none;
  }
  .more {
    min-height: 28px;
  }
  button.quiet {
    gap: 2px;
    margin-left: -6px;
    padding-left: 2px;
    color: var(--accent);
  }
  .upsets {
    gap: 6px;
    color: var(--warning);
    line-height: 1.2;
  }
  .findings {
    max-height: 30vh;
    margin-bottom: 6px;
    overflow-y: auto;
  }
  @media (height < 620px) {
    section {
      padding-block: 6px 0;
    }
    h2 {
      margin: 0;
    }
    .more,
    button {
      min-height: 24px;
    }
    .upsets {
      font-size: 12px;
    }
  }
</style>

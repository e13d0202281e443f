<!-- A view's controls above its figures, and what stands in for the figures until their details have come. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { DetailState } from "../state/details.svelte.ts";

  interface Props {
    controls?: Snippet;
    /** Where it would squeeze the figures, it lies below the fold. */
    footer?: Snippet;
    details?: DetailState;
    /** False while there is nothing to draw yet. */
    ready?: boolean;
    children: Snippet;
  }

  let { controls, footer, details, ready = true, children }: Props = $props();
</script>

<div class="view stack">
  <div class="first stack">
    {#if controls}<div class="toolbar">{@render controls()}</div>{/if}
    {#if details?.problem}
      <p class="message warning toolbar" role="alert">
        {details.problem}
        {#if ready}What is shown may be incomplete or out of date.{/if}
        <button type="button" onclick={() => details.retry()}>Try again</button>
      </p>
    {/if}
    <div class="figures" class:behind={details?.running || details?.problem} aria-busy={details?.running}>
      {#if ready}{@render children()}{:else if !details?.problem}<p class="centred muted">Computing…</p>{/if}
    </div>
  </div>
  {@render footer?.()}
</div>

<style>
  .view {
    gap: 4px;
    min-height: 0;
    padding: 8px 10px 6px 14px;
    overflow: hidden auto;
  }
  .first {
    flex: 1 0 min(100%, 330px);
    gap: 4px;
    min-height: 0;
  }
  .figures {
    display: flex;
    flex: 1;
    gap: 18px;
    min-height: 0;
  }
  /* The delay keeps a quick answer from flickering. */
  .behind :global(.plots) {
    opacity: 0.5;
    transition: opacity 0.15s 0.4s;
  }
  @media (height < 620px) {
    .view {
      padding-block: 5px 2px;
    }
  }
</style>

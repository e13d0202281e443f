<!-- A Message, whose terms explain themselves. Symbols stay on the line, as in the labels of the window's fields. -->
<script lang="ts">
  import type { Message } from "../../src-core/presentation/message.ts";
  import { piecesOf, type Piece } from "../../src-core/presentation/terms/find.ts";

  interface Props {
    text: Message;
    /** Leaves the terms alone: for numbers, and for the user's own words. */
    plain?: boolean;
  }

  let { text, plain = false }: Props = $props();
</script>

{#snippet write(pieces: Piece[])}
  {#each pieces as piece, index (index)}
    {#if typeof piece === "string"}
      {piece}
    {:else if "term" in piece}
      <span class="term" data-terms={piece.term}>{piece.text}</span>
    {:else}
      <span class={piece.mark}>{@render write(piece.pieces)}</span>
    {/if}
  {/each}
{/snippet}

{@render write(piecesOf(text, !plain))}

<style>
  .quantity {
    white-space: nowrap;
  }
  .name {
    font-style: italic;
  }
  .strong {
    font-weight: 600;
  }
  .aside {
    color: var(--text-muted);
  }
</style>

<!-- A Message. Symbols stay on the line, as in the labels of the window's fields. -->
<script lang="ts">
  import type { Message } from "../../src-core/presentation/message.ts";

  let { text }: { text: Message } = $props();
</script>

{#snippet write(message: Message)}
  {#if typeof message === "string"}
    {message}
  {:else if "mark" in message}
    <span class={message.mark}>{@render write(message.text)}</span>
  {:else}
    {#each message as part, index (index)}{@render write(part)}{/each}
  {/if}
{/snippet}

{@render write(text)}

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

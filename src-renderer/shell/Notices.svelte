<script lang="ts">
  import IconButton from "../controls/IconButton.svelte";
  import { dismiss, notices } from "../state/notices.svelte.ts";
</script>

<div class="notices" role="log" aria-label="Notices">
  {#each notices() as notice (notice)}
    <div class="notice floating {notice.kind}">
      <p>{notice.message}</p>
      <IconButton icon="close" label="Dismiss" onclick={() => dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 20;
    right: 16px;
    bottom: 40px;
    display: grid;
    gap: 8px;
    justify-items: end;
    pointer-events: none;
  }
  :global(body:has(dialog[open]) > .notices) {
    display: none;
  }
  /* In a dialog they take room of their own, so that they cover none of its buttons. */
  :global(dialog) .notices {
    position: static;
    gap: 0;
    justify-items: stretch;
  }
  :global(dialog) .notice {
    justify-content: space-between;
    max-width: none;
    margin: 0 18px 10px;
    box-shadow: none;
  }
  .notice {
    display: flex;
    gap: 8px;
    align-items: start;
    max-width: 480px;
    padding: 6px 6px 6px 12px;
    border-left: 3px solid var(--accent);
    pointer-events: auto;
  }
  .warning {
    border-left-color: var(--warning);
  }
  .error {
    border-left-color: var(--error);
  }
  p {
    padding-block: 4px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>

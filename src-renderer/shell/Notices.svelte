<script lang="ts">
  import IconButton from "../controls/IconButton.svelte";
  import { dismiss, notices } from "../state/notices.svelte.ts";

  const COLOURS = {
    news: "var(--accent)",
    account: "var(--accent)",
    warning: "var(--warning)",
    error: "var(--error)",
  };
</script>

<div class="notices" role="log" aria-label="Notices">
  {#each notices() as notice (notice)}
    <div class="notice beside floating" style:border-left-color={COLOURS[notice.kind]}>
      <div>
        <p>{notice.message}</p>
        {#if notice.action}
          <button type="button" onclick={notice.action.run}>{notice.action.label}</button>
        {/if}
      </div>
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
    align-items: start;
    max-width: 480px;
    padding: 6px 6px 6px 12px;
    border-left-width: 3px;
    pointer-events: auto;
  }
  button {
    margin-block: 2px 4px;
  }
  p {
    padding-block: 4px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>

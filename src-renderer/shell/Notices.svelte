<!-- Rows of their own, across the window or a dialog, so that they cover nothing. -->
<script lang="ts">
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { dismiss, notices } from "../state/notices.svelte.ts";

  const ICONS = { news: "info", account: "info", warning: "warning", error: "warning" } as const;
</script>

<div class="notices" role="log" aria-label="Notices">
  {#each notices() as notice (notice)}
    <div class="notice beside {notice.kind}">
      <Icon name={ICONS[notice.kind]} />
      <p>{notice.message}</p>
      {#if notice.action}
        <button type="button" onclick={notice.action.run}>{notice.action.label}</button>
      {/if}
      <IconButton icon="close" label="Dismiss" onclick={() => dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    flex: none;
    grid-column: 1 / -1;
    max-height: 30vh;
    overflow-y: auto;
  }
  /* A dialog shows them itself. */
  :global(body:has(dialog[open]) .notices:not(dialog *)) {
    display: none;
  }
  .notice {
    padding: 2px 8px 2px 14px;
    border-top: 1px solid var(--border);
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 12.5px;
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .error {
    background: var(--error-soft);
    color: var(--error);
  }
  p,
  .notice :global(button) {
    color: var(--text);
  }
  p {
    flex: 1;
    padding-block: 3px;
    overflow-wrap: anywhere;
  }
</style>

<!-- A modal dialog, open for as long as it is mounted. Escape and its close button call `onclose`. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Notices from "../shell/Notices.svelte";
  import { fieldsFeedResults } from "../state/typing.svelte.ts";
  import IconButton from "./IconButton.svelte";

  interface Props {
    title: string;
    onclose: () => void;
    /** CSS lengths. The dialog never outgrows the window. */
    width?: string;
    height?: string;
    children: Snippet;
    /** The buttons at the foot. */
    actions?: Snippet;
  }

  let { title, onclose, width = "480px", height, children, actions }: Props = $props();
  const id = $props.id();
  fieldsFeedResults(false);

  function modal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function oncancel(event: Event): void {
    // A file picker that is dismissed sends a cancel event too.
    if (event.target === event.currentTarget) onclose();
  }
</script>

<dialog class="floating" {@attach modal} aria-labelledby={id} {oncancel} style:width style:height>
  <h2 {id} class="ellipsis">{title}</h2>
  <div class="body">{@render children()}</div>
  <!-- The window's own notices lie behind the dialog. -->
  <Notices />
  {#if actions}<div class="actions beside">{@render actions()}</div>{/if}
  <div class="close"><IconButton icon="close" label="Close dialog" onclick={onclose} /></div>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 40px);
    max-height: calc(100vh - 40px);
    padding: 0;
    border-radius: 10px;
  }
  dialog::backdrop {
    background: rgb(10 16 24 / 0.45);
  }
  h2 {
    flex: none;
    padding: 14px 52px 6px 18px;
    font-size: 15px;
  }
  .close {
    position: absolute;
    top: 11px;
    right: 12px;
  }
  .body {
    flex: auto;
    min-height: 0;
    padding: 8px 18px 16px;
    overflow: auto;
  }
  .actions {
    justify-content: flex-end;
    padding: 10px 18px;
    border-top: 1px solid var(--border);
    background: var(--page);
  }
  @media (height < 620px) {
    dialog[open] {
      max-width: calc(100vw - 16px);
      max-height: calc(100vh - 16px);
    }
    h2 {
      padding-block: 9px 0;
    }
    .close {
      top: 6px;
    }
    .body {
      padding-block: 6px 8px;
    }
    .actions {
      padding-block: 6px;
    }
  }
</style>

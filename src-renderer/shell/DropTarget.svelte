<!-- Opens a project that is dropped on the window, unless a dialog or a tab takes the file for itself. -->
<script lang="ts">
  import { api } from "../state/api.ts";
  import { notify } from "../state/notices.svelte.ts";

  let hovering = $state(false);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  const isOurs = (event: DragEvent): boolean =>
    !event.defaultPrevented && !document.querySelector("dialog[open]");

  function ondragover(event: DragEvent): void {
    if (!hasFiles(event)) return;
    hovering = isOurs(event);
    event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    hovering = false;
    if (!hasFiles(event)) return;
    const files = isOurs(event) ? [...(event.dataTransfer?.files ?? [])] : [];
    event.preventDefault();
    if (files.length > 1) notify("Drop one project at a time.", "warning");
    if (files.length === 1) void api.openDropped(files[0]);
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={(event) => (hovering &&= event.relatedTarget !== null)} />

{#if hovering}<div><p>Drop to open the project</p></div>{/if}

<style>
  div {
    position: fixed;
    z-index: 30;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
    color: var(--accent);
    font-size: 20px;
    pointer-events: none;
  }
</style>

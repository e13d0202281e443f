<script lang="ts">
  import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
  import type { WindowCommand } from "../../src-main/ipc/api.ts";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { api } from "../state/api.ts";
  import { workbenchProject } from "../state/project.svelte.ts";

  interface Props {
    path: string | null;
    unsaved: boolean;
    oncommand: (command: WindowCommand) => void;
  }

  let { path, unsaved, oncommand }: Props = $props();
  const project = workbenchProject();
</script>

<header>
  <h1 class="visually-hidden">Echobound</h1>
  <span class="mark"></span>
  <input
    type="text"
    class="name"
    aria-label="Project name"
    placeholder="Name the project"
    spellcheck="false"
    maxlength={MAX_NAME_LENGTH}
    value={project.name}
    oninput={(event) => project.change({ name: event.currentTarget.value })}
  />
  <p class="file hint">
    {#if path}<span class="ellipsis" title={path}>{path.split(/[\\/]/).at(-1)}</span>{/if}
    {#if unsaved}<span class="unsaved">Unsaved changes</span>{/if}
  </p>
  <div class="group">
    <IconButton icon="undo" label="Undo" disabled={!project.canUndo} onclick={() => oncommand("undo")} />
    <IconButton icon="redo" label="Redo" disabled={!project.canRedo} onclick={() => oncommand("redo")} />
  </div>
  <div class="group">
    <button type="button" class="quiet" onclick={() => api.fileCommand("open")}>
      <Icon name="open" />Open
    </button>
    <button type="button" class="quiet" onclick={() => api.fileCommand("save")}>
      <Icon name="save" />Save
    </button>
    <button type="button" class="quiet" onclick={() => oncommand("exportResults")}>
      <Icon name="export" />Export results
    </button>
  </div>
  <button type="button" class="primary" onclick={() => oncommand("report")}>
    <Icon name="report" />Report
  </button>
</header>

<style>
  header {
    display: flex;
    grid-column: 1 / -1;
    gap: 6px;
    align-items: center;
    height: 40px;
    padding: 0 16px 0 12px;
    border-bottom: 1px solid var(--border);
  }
  .mark {
    flex: none;
    width: 26px;
    height: 26px;
    background: url("../../build/icons/icon.svg") center / contain;
  }
  input.name {
    min-width: 80px;
    padding-inline: 6px;
    border-color: transparent;
    background: transparent;
    font-size: 14px;
    font-weight: 600;
    field-sizing: content;
    text-overflow: ellipsis;
  }
  input.name:is(:hover, :focus) {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .file {
    display: flex;
    flex: 1 0 auto;
    gap: 12px;
    white-space: nowrap;
  }
  .file .ellipsis {
    max-width: 16vw;
  }
  .unsaved::before {
    content: "● " / "";
    color: var(--accent);
  }
  .group {
    display: flex;
    gap: 4px;
    padding-inline: 6px 4px;
  }
  .group + .group {
    border-left: 1px solid var(--border);
  }
</style>

<script lang="ts">
  import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
  import type { WindowCommand } from "../../src-main/ipc/api.ts";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import type { IconName } from "../controls/icons.ts";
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

{#snippet action(look: string, icon: IconName, label: string, onclick: () => unknown)}
  <button type="button" class={look} {onclick}><Icon name={icon} />{label}</button>
{/snippet}

<header class="beside">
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
  <p class="file beside hint">
    {#if path}<span class="ellipsis" title={path}>{path.split(/[\\/]/).at(-1)}</span>{/if}
    {#if unsaved}<span class="unsaved">Unsaved changes</span>{/if}
  </p>
  <div class="group beside">
    <IconButton icon="undo" label="Undo" disabled={!project.canUndo} onclick={() => oncommand("undo")} />
    <IconButton icon="redo" label="Redo" disabled={!project.canRedo} onclick={() => oncommand("redo")} />
  </div>
  <div class="group beside">
    {@render action("quiet", "open", "Open", () => api.fileCommand("open"))}
    {@render action("quiet", "save", "Save", () => api.fileCommand("save"))}
    {@render action("quiet", "export", "Export results", () => oncommand("exportResults"))}
    <IconButton icon="help" label="Help" onclick={() => api.openManual("")} />
  </div>
  {@render action("primary", "report", "Report", () => oncommand("report"))}
</header>

<style>
  header {
    grid-column: 1 / -1;
    gap: 6px;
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
    gap: 4px;
    padding-inline: 6px 4px;
  }
  .group + .group {
    border-left: 1px solid var(--border);
  }
  @media (height < 620px) {
    header {
      height: 34px;
    }
  }
</style>

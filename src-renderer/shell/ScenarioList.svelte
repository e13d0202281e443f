<script lang="ts">
  import { tick } from "svelte";
  import { MAX_NAME_LENGTH, MAX_SCENARIOS } from "../../src-core/scenario/limits.ts";
  import Icon from "../controls/Icon.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import ComparisonDialog from "../analyses/compare/ComparisonDialog.svelte";
  import { scenarioName } from "../../src-core/scenario/name.ts";
  import { notify } from "../state/notices.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { addScenario, deleteScenario, duplicateScenario } from "../state/scenario-list.ts";

  const project = workbenchProject();

  let list: HTMLElement;
  let renaming = $state(false);
  let comparing = $state(false);
  const full = $derived(project.entries.length >= MAX_SCENARIOS);

  /** Leaves the focus on the scenario that is selected afterwards. */
  function then(action: typeof addScenario): void {
    action(project);
    void tick().then(() => list.querySelector<HTMLElement>("[aria-current='true']")?.focus());
  }

  function remove(): void {
    notify(`Deleted “${scenarioName(project.selected.draft)}”. Undo brings it back.`);
    then(deleteScenario);
  }

  function onNameKey({ key }: KeyboardEvent): void {
    if (key === "F2") renaming = true;
    if (key !== "ArrowUp" && key !== "ArrowDown") return;
    const next = project.entries[project.entries.indexOf(project.selected) + (key === "ArrowUp" ? -1 : 1)];
    if (next) then(() => project.select(next.key));
  }

  function startRenaming(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }

  const rename = (name?: string): void => project.edit((scenario) => (scenario.name = name || undefined));
  let nameBefore: string | undefined;

  function onRenameKey(event: KeyboardEvent): void {
    if (event.key === "Escape") rename(nameBefore);
    if (event.key !== "Escape" && event.key !== "Enter") return;
    event.preventDefault();
    then(() => (renaming = false));
  }

  const tools = $derived([
    { icon: "add", label: "Add scenario", disabled: full, onclick: () => then(addScenario) },
    { icon: "copy", label: "Duplicate scenario", disabled: full, onclick: () => then(duplicateScenario) },
    { icon: "rename", label: "Rename scenario", onclick: () => (renaming = true) },
    { icon: "trash", label: "Delete scenario", disabled: project.entries.length === 1, onclick: remove },
  ] as const);
</script>

<section aria-label="Scenarios">
  <div class="head beside">
    <h2>Scenarios</h2>
    {#if project.entries.length > 1}
      <button
        type="button"
        class="quiet compare"
        title="Which scenario is best, and what differs"
        onclick={() => (comparing = true)}
      >
        Compare
      </button>
    {/if}
    {#each tools as tool (tool.icon)}<IconButton {...tool} />{/each}
  </div>
  <ul class="stack" bind:this={list}>
    {#each project.entries as { key, draft, problems } (key)}
      {@const selected = key === project.selected.key}
      {@const name = scenarioName(draft)}
      <li class="beside" class:selected>
        {#if selected && renaming}
          <input
            {@attach startRenaming}
            type="text"
            aria-label="Scenario name"
            maxlength={MAX_NAME_LENGTH}
            placeholder={draft.id}
            value={draft.name ?? ""}
            onfocus={() => (nameBefore = draft.name)}
            oninput={(event) => rename(event.currentTarget.value)}
            onblur={() => queueMicrotask(() => (renaming = false))}
            onkeydown={onRenameKey}
          />
        {:else}
          <button
            type="button"
            class="quiet name"
            title={name}
            aria-current={selected}
            onclick={() => project.select(key)}
            ondblclick={() => (renaming = true)}
            onkeydown={onNameKey}
          >
            <span class="ellipsis">{name}</span>
          </button>
        {/if}
        {#if problems.length > 0}
          <span class="fault beside" role="img" aria-label="Has a problem"><Icon name="warning" /></span>
        {/if}
        {#if !selected}
          <button
            type="button"
            class="quiet overlay muted"
            aria-label="Overlay {name}"
            title="Draw it in the charts beside the selected scenario"
            aria-pressed={project.overlaid.some((entry) => entry.key === key)}
            onclick={() => project.toggleOverlay(key)}
          >
            <Icon name="overlay" />Overlay
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</section>

{#if comparing}<ComparisonDialog project={project.valid} onclose={() => (comparing = false)} />{/if}

<style>
  section {
    border-bottom: 1px solid var(--border);
  }
  .head {
    gap: 0;
    padding: 4px 8px 2px 14px;
  }
  h2 {
    flex: 1;
  }
  ul {
    gap: 1px;
    max-height: max(128px, 20vh);
    margin: 0;
    padding: 0 8px 8px;
    overflow-y: auto;
    list-style: none;
  }
  li {
    gap: 2px;
    border-radius: var(--radius);
  }
  li.selected {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  button {
    outline-offset: -2px;
  }
  input,
  .name {
    flex: 1;
    justify-content: start;
    min-width: 0;
  }
  .selected .name:hover {
    background: transparent;
  }
  .compare {
    color: var(--accent);
  }
  .overlay {
    gap: 4px;
    font-size: 11.5px;
  }

  .overlay[aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .fault {
    padding-inline: 4px;
    color: var(--error);
  }
</style>

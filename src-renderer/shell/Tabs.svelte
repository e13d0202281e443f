<script lang="ts">
  import { messageOf } from "../../src-core/text/input-error.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { VIEWS } from "../analyses/index.ts";
  import { tabs } from "./shown-tab.svelte.ts";
  import type { Computed } from "./view.ts";

  const project = workbenchProject();
  const results = workbenchResults();

  let tablist: HTMLElement;
  const view = $derived(VIEWS[tabs.index]);

  // While a scenario's first result is on its way the view stays, hidden, and so keeps its settings.
  let last: Computed | undefined;
  const shown = $derived.by(() => {
    last = results.current ?? results.early ?? last;
    return last;
  });

  function onkeydown(event: KeyboardEvent): void {
    const places: Record<string, number | undefined> = {
      ArrowLeft: tabs.index - 1,
      ArrowRight: tabs.index + 1,
      Home: 0,
      End: -1,
    };
    const place = places[event.key];
    if (place === undefined) return;
    event.preventDefault();
    tabs.index = (place + VIEWS.length) % VIEWS.length;
    tablist.querySelectorAll("button")[tabs.index].focus();
  }
</script>

<div bind:this={tablist} class="tabs" role="tablist" aria-label="Views">
  {#each VIEWS as { id, label }, index (id)}
    <button
      type="button"
      role="tab"
      id="tab-{id}"
      aria-selected={index === tabs.index}
      aria-controls="view"
      tabindex={index === tabs.index ? 0 : -1}
      onclick={() => (tabs.index = index)}
      {onkeydown}
    >
      {label}
    </button>
  {/each}
</div>

<div
  id="view"
  class="panel"
  class:result={results.current}
  style:visibility={results.current || results.early ? null : "hidden"}
  role="tabpanel"
  aria-labelledby="tab-{view.id}"
>
  {#key view}
    <svelte:boundary onerror={console.error}>
      {#if shown}<view.component current={shown} overlays={results.overlays} edit={project.edit} />{/if}
      {#snippet failed(error, reset)}
        <p class="message error centred">
          This view could not be drawn: {messageOf(error)}
          <button type="button" onclick={reset}>Try again</button>
        </p>
      {/snippet}
    </svelte:boundary>
  {/key}
</div>

<style>
  .tabs {
    display: flex;
    padding-inline: 8px;
    border-bottom: 1px solid var(--border);
  }
  .tabs button {
    height: 32px;
    margin-bottom: -1px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: var(--radius) var(--radius) 0 0;
    background: transparent;
    color: var(--text-muted);
    font-weight: 500;
    outline-offset: -3px;
  }
  .tabs button:hover {
    color: var(--text);
  }
  .tabs button[aria-selected="true"] {
    border-bottom-color: var(--accent);
    color: var(--accent);
  }
  .panel {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>

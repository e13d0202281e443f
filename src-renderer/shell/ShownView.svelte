<script lang="ts">
  import { messageOf } from "../../src-core/text/input-error.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { VIEWS } from "../analyses/index.ts";
  import { tabs } from "./shown-tab.svelte.ts";
  import type { Computed } from "./view.ts";

  const project = workbenchProject();
  const results = workbenchResults();

  const view = $derived(VIEWS[tabs.index]);

  // While a scenario's first result is on its way the view stays, hidden, and so keeps its settings.
  let last: Computed | undefined;
  const shown = $derived.by(() => {
    last = results.current ?? results.early ?? last;
    return last;
  });
</script>

<div
  id="view"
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
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: auto;
  }
</style>

<!-- Says why the results on show do not match the inputs, and what to do about it. -->
<script lang="ts">
  import { activities } from "../state/task.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { dropFault, firstFault, goToFault } from "./faults.ts";

  const project = workbenchProject();
  const results = workbenchResults();

  const { freshness } = $derived(results);
  const fault = $derived(firstFault(project));
  const halted = $derived([...activities].filter(({ status }) => status === freshness));
  const resume = (): void => halted.forEach((task) => task.resume());
  const KINDS = { current: "", pending: "", invalid: "warning", cancelled: "warning", failed: "error" };
</script>

<div class="message beside {KINDS[freshness]}" role="status" aria-label="Why the results are stale">
  <p>
    {#if results.early && freshness === "pending"}<strong>
        The operating point is ready.
      </strong>{:else if results.current}<strong>Stale results.</strong>{/if}
    {#if freshness === "invalid"}
      {fault?.message}
    {:else if freshness === "failed"}
      The study failed. {halted[0]?.error}
    {:else if freshness === "cancelled"}
      The study was cancelled.
    {:else}
      {results.early
        ? "The other seas and the findings are being computed…"
        : results.current
          ? "The new ones are being computed…"
          : "Computing the first results…"}
      <progress aria-label="The study" value={results.task?.progress}></progress>
    {/if}
  </p>
  {#if freshness === "invalid" && fault}
    {#if fault.entry}
      <button type="button" onclick={() => goToFault(project, fault)}>Go to the field</button>
      <button type="button" onclick={() => dropFault(project, fault)}>Restore its value</button>
    {:else}
      <button type="button" onclick={() => project.undo()}>Undo the change</button>
    {/if}
  {:else if freshness !== "pending"}
    <button type="button" onclick={resume}>
      {freshness === "failed" ? "Try again" : "Resume the study"}
    </button>
  {/if}
</div>

<style>
  .message {
    flex: 1;
    min-height: 26px;
    margin-inline: -10px;
    padding-block: 0;
  }
  p {
    flex: 1;
  }
  progress {
    margin-left: 10px;
    vertical-align: middle;
  }
  button {
    min-height: 22px;
    padding-block: 0;
    color: var(--text);
  }
</style>

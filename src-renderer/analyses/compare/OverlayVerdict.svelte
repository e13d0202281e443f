<!-- The verdict across the selected scenario and those that are drawn over it. -->
<script lang="ts">
  import { atOperatingPoint } from "../../../src-core/scenario/operating-point.ts";
  import Prose from "../../controls/Prose.svelte";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { liveTask } from "../../state/task.svelte.ts";
  import ComparisonDialog from "./ComparisonDialog.svelte";

  let { stale }: { stale: boolean } = $props();
  const project = workbenchProject();

  const shown = $derived.by(() => {
    const entries = project.entries.filter(
      (entry) => entry === project.selected || project.overlaid.includes(entry),
    );
    return {
      ...project.valid,
      notes: undefined,
      scenarios: entries.map(({ valid }) => atOperatingPoint(valid)),
    };
  });
  const task = liveTask("comparison", () => (project.problem === undefined ? { project: shown } : null), {
    label: "Comparing",
  });
  let open = $state(false);
</script>

<div class="across" role="group" aria-label="Across the scenarios">
  <p class:muted={stale || !task.value}>
    <Prose text={task.value?.headline ?? "Comparing the scenarios…"} />
  </p>
  <button type="button" onclick={() => (open = true)}>Details</button>
</div>

{#if open}<ComparisonDialog project={shown} onclose={() => (open = false)} />{/if}

<style>
  .across {
    display: flex;
    gap: 12px;
    align-items: center;
    margin-top: 4px;
    padding-left: 8px;
    border-left: 3px solid var(--accent);
  }
  p {
    flex: 1;
    line-height: 18px;
    overflow-wrap: anywhere;
  }
</style>

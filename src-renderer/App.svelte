<script lang="ts">
  import { onMount } from "svelte";
  import type { OpenProject } from "../src-main/ipc/api.ts";
  import Tooltip from "./controls/explanations/Tooltip.svelte";
  import Workbench from "./shell/Workbench.svelte";
  import { api } from "./state/api.ts";
  import { dismissAll, notify } from "./state/notices.svelte.ts";

  let opened = $state.raw<OpenProject>();

  function open(project: OpenProject): void {
    opened = project;
    dismissAll();
    if (project.notice) notify(project.notice, "warning");
  }

  onMount(() => {
    void api.currentProject().then((project) => opened ?? open(project));
    return api.onProjectOpened(open);
  });
</script>

<Tooltip />

{#key opened}
  {#if opened}<Workbench {opened} />{/if}
{/key}

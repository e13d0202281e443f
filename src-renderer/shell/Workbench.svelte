<!-- The window for one open project. Opening another makes a new one. -->
<script lang="ts">
  import { onMount, setContext, untrack } from "svelte";
  import type { OpenProject, WindowCommand } from "../../src-main/ipc/api.ts";
  import Editor from "../editor/Editor.svelte";
  import ReportDialog from "../report/ReportDialog.svelte";
  import { api } from "../state/api.ts";
  import { endGesture } from "../state/gesture.ts";
  import { lasting } from "../state/lasting.svelte.ts";
  import { notify } from "../state/notices.svelte.ts";
  import { ProjectState } from "../state/project.svelte.ts";
  import { Results } from "../state/results.svelte.ts";
  import DropTarget from "./DropTarget.svelte";
  import ExportDialog from "./ExportDialog.svelte";
  import { firstFault, goToFault } from "./faults.ts";
  import Header from "./Header.svelte";
  import Notices from "./Notices.svelte";
  import OperatingPoint from "./OperatingPoint.svelte";
  import ScenarioList from "./ScenarioList.svelte";
  import ShownView from "./ShownView.svelte";
  import StatusBar from "./StatusBar.svelte";
  import Tabs from "./Tabs.svelte";
  import Verdict from "./Verdict.svelte";

  let { opened }: { opened: OpenProject } = $props();

  const STALE_AFTER_MS = 400;

  const start = untrack(() => opened);
  const project = setContext(ProjectState, new ProjectState(start.project));
  const results = new Results(project);
  // Not at once: the "8" on the way to "800" is no cause for alarm.
  const stale = lasting(() => results.freshness !== "current", STALE_AFTER_MS);

  let file = $state.raw({ path: start.path, unsaved: start.unsaved });
  let dialog = $state<Exclude<WindowCommand, "undo" | "redo"> | null>(null);
  let sent = project.valid;

  $effect(() => {
    if (project.valid === sent || project.problem !== undefined) return;
    sent = project.valid;
    void api.projectEdited(sent);
  });

  const faultMessage = $derived(firstFault(project)?.message ?? null);
  $effect(() => void api.faultChanged(faultMessage));

  const inDialog = (): boolean => document.querySelector("dialog[open]") !== null;

  function carryOut(command: WindowCommand): void {
    if (command === "undo" || command === "redo") {
      // In a dialog these belong to its text boxes, and this is the only way to reach their history.
      if (inDialog()) document.execCommand(command);
      else project[command]();
      return;
    }
    if (dialog === "report" && command === "print") dialog = command;
    if (inDialog()) return;
    const fault = firstFault(project);
    if (!fault) dialog = command;
    else {
      notify(`Mend this first, or the results would not match the inputs.\n${fault.message}`);
      void goToFault(project, fault);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A Cyrillic layout has no Z, so there the key's place counts.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
    if (letter !== "Z" && letter !== "Y") return;
    event.preventDefault();
    carryOut(letter === "Z" && !event.shiftKey ? "undo" : "redo");
  }

  onMount(() => api.onCommand(carryOut));
  onMount(() =>
    api.onSaveState(({ path, unsaved, justSaved }) => {
      file = { path, unsaved };
      if (!justSaved) return;
      endGesture();
      const fault = firstFault(project);
      if (fault) notify(`Saved, but without a change that is not valid.\n${fault.message}`, "warning");
    }),
  );
</script>

<svelte:window {onkeydown} />

<div class="workbench">
  <Header {...file} oncommand={carryOut} />
  <aside aria-label="Inputs">
    <ScenarioList />
    <div class="editor">
      {#key project.selected.key}<Editor />{/key}
    </div>
  </aside>
  <main data-results={results.freshness} class:stale={stale()}>
    <Verdict stale={stale()} />
    <Tabs />
    <ShownView />
    <OperatingPoint />
  </main>
  <Notices />
  <StatusBar />
</div>
<DropTarget />

{#if dialog === "exportResults"}
  <ExportDialog project={project.valid} onclose={() => (dialog = null)} />
{:else if dialog}
  <ReportDialog project={project.valid} printAtOnce={dialog === "print"} onclose={() => (dialog = null)} />
{/if}

<style>
  .workbench {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / clamp(264px, 23.4vw, 372px) minmax(0, 1fr);
    height: 100%;
  }
  aside {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }
  .editor {
    position: relative;
    flex: 1;
    overflow-y: scroll;
    scroll-padding: 40px 0 50px;
  }
  main {
    display: grid;
    /* In a very small window it is better to scroll than to crush the chart. */
    grid-template: max-content max-content minmax(220px, 1fr) max-content / minmax(0, 1fr);
    container: main / inline-size;
    overflow: auto;
    background: var(--surface);
  }
  .stale :global(.result) {
    filter: grayscale(1);
  }
</style>

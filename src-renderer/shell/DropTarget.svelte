<!-- Takes a project, passes or echoes that are dropped on the window, unless a dialog takes the file for itself. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import { withEchoFile } from "../../src-core/analyses/retrack/compute/plan.ts";
  import { withImported } from "../../src-core/scenario/measured-series.ts";
  import type { MeasuredNoise } from "../../src-core/scenario/types.ts";
  import { viewChoices } from "../analyses/compare/choices.svelte.ts";
  import NoiseImportDialog from "../editor/imports/NoiseImportDialog.svelte";
  import { api } from "../state/api.ts";
  import { dismiss, type Notice, notify } from "../state/notices.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { ask } from "../state/task.svelte.ts";
  import { isShown, show } from "./shown-tab.svelte.ts";

  const project = workbenchProject();
  const choices = viewChoices();

  let hovering = $state(false);
  /** The passes that the import dialog is open for. */
  let choosing = $state.raw<string[] | null>(null);
  /** What came of the last drop. */
  let account: Notice | undefined;

  const closeAccount = (): void => dismiss(account);
  onDestroy(closeAccount);

  /** Gives what the user should know of the change. */
  function chart(noise: MeasuredNoise): string[] {
    const { scenario, notes } = withImported(project.selected.draft, noise);
    project.replace(scenario);
    choosing = null;
    choices.against = "sea";
    choices.quantity = "range";
    show("accuracy");
    closeAccount();
    return notes;
  }

  async function takePasses(paths: string[]): Promise<void> {
    const outcome = await ask("passes", { paths });
    const pooled = outcome.status === "done" ? outcome.value.pooled : undefined;
    function choose(): void {
      closeAccount();
      choosing = paths;
    }
    if (!pooled) return choose();
    const lines = [pooled.brief, ...chart(pooled.noise)];
    const label = pooled.others.length > 0 ? "Choose another processing…" : "Choose other variables…";
    account = notify(lines.join(" "), "account", { label, run: choose });
  }

  async function take(files: File[]): Promise<void> {
    const paths = files.map((file) => api.pathOf(file));
    const [path] = paths;
    closeAccount();
    const outcome =
      /\.echobound$/i.test(path) || path === ""
        ? null
        : await ask("fileContent", { path, samples: project.selected.valid.sampling.samples });
    if (outcome?.status === "failed") return void (account = notify(outcome.message, "error"));
    const kinds = outcome?.status === "done" ? outcome.value.kinds : ["project"];
    const kind = isShown("retracking") && kinds.includes("echoes") ? "echoes" : kinds[0];
    if (kind === "noise") return takePasses(paths);
    if (files.length > 1)
      return void notify("Drop one file at a time. Only Level-2 passes can be pooled.", "warning");
    if (kind === "project") return api.openDropped(files[0]);
    if (kind === "table") {
      return void notify(
        "This is a table. Press Import under Waveforms or under Measured noise, and drop it there.",
        "warning",
      );
    }
    project.replace(withEchoFile(project.selected.draft, path));
    show("retracking");
  }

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
    if (files.length > 0) void take(files);
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={(event) => (hovering &&= event.relatedTarget !== null)} />

{#if hovering}<div><p>Drop to open the project, the Level-2 passes or the echoes</p></div>{/if}
{#if choosing}
  <NoiseImportDialog
    paths={choosing}
    onaccept={(noise) => notify(chart(noise).join(" "))}
    onclose={() => (choosing = null)}
  />
{/if}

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

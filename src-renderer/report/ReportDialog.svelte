<!-- Previews a project's report, and prints or saves exactly what it shows. -->
<script lang="ts">
  import type { Project } from "../../src-core/scenario/types.ts";
  import type { Paper } from "../../src-core/report/options.ts";
  import { ALL_SECTIONS, SECTIONS } from "../../src-core/report/sections.ts";
  import CheckField from "../controls/CheckField.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { counted } from "../../src-core/text/format.ts";
  import { scrolling } from "../controls/scrolling.ts";
  import { api } from "../state/api.ts";
  import { notify, notifySaved } from "../state/notices.svelte.ts";
  import { liveTask } from "../state/task.svelte.ts";
  import { showPages } from "./pages.ts";

  interface Props {
    project: Project;
    /** Opens the system's print dialog as soon as the report is ready. */
    printAtOnce: boolean;
    onclose: () => void;
  }

  let { project, printAtOnce, onclose }: Props = $props();

  const PAPER_KEY = "report.paper";
  /** The wider paper, and its shadow. */
  const SHEET_PX = 832;
  const PAPER_OPTIONS = { A4: "A4", Letter: "Letter" };

  let paper = $state<Paper>(localStorage.getItem(PAPER_KEY) === "Letter" ? "Letter" : "A4");
  // Not remembered, so that no section goes missing from a later report unnoticed.
  let sections = $state.raw(ALL_SECTIONS);
  let pages = $state(0);
  let deskPx = $state(0);
  let busy = false;
  let printed = false;

  const request = $derived({ project, paper, sections });
  const task = liveTask("report", () => request, { label: "Making the report" });
  const isCurrent = $derived(
    task.status === "done" && JSON.stringify(task.last?.request) === JSON.stringify(request),
  );
  const html = $derived(isCurrent ? task.value?.html : undefined);

  function choose(section: string, chosen: boolean): void {
    sections = ALL_SECTIONS.filter((other) => (other === section ? chosen : sections.includes(other)));
  }

  function preview(host: HTMLElement): void {
    if (!task.last) return;
    // Pages are broken at their true size, and only then shrunk to fit.
    host.style.zoom = "1";
    pages = showPages(host, task.last.result.html, task.last.request.paper ?? "A4");
    host.style.zoom = "var(--fit)";
  }

  async function send(way: "html" | "pdf" | "printer"): Promise<void> {
    if (html === undefined || busy) return;
    const suggestedName = `${project.name.trim() || "Untitled"}.${way === "html" ? "html" : "pdf"}`;
    busy = true;
    try {
      if (way === "html") notifySaved(await api.saveFile({ suggestedName, content: html }));
      else if (way === "pdf") notifySaved(await api.savePdf({ suggestedName, html }));
      else {
        const outcome = await api.print({ suggestedName, html });
        if (outcome.status === "failed") notify(outcome.message, "error");
      }
    } finally {
      busy = false;
    }
  }

  $effect(() => localStorage.setItem(PAPER_KEY, paper));

  $effect(() => {
    if (!printAtOnce || printed || html === undefined) return;
    printed = true;
    void send("printer");
  });
</script>

<Dialog title="Report" {onclose} width="1120px" height="1300px">
  <div class="layout">
    <div class="choices stack">
      <h3>Paper</h3>
      <Segmented label="Paper" value={paper} options={PAPER_OPTIONS} onchange={(value) => (paper = value)} />
      <h3>Sections</h3>
      {#each SECTIONS as { id, title, absent } (id)}
        {@const hint = absent?.(project) || undefined}
        <CheckField
          label={title}
          {hint}
          disabled={!!hint}
          checked={!hint && sections.includes(id)}
          onchange={(chosen) => choose(id, chosen)}
        />
      {/each}
      <p class="hint">Page one, the warnings and the assumptions are always included.</p>
    </div>
    <div
      class="desk"
      {...scrolling("Preview")}
      aria-busy={!isCurrent}
      bind:clientWidth={deskPx}
      style:--fit={Math.min(1, deskPx / SHEET_PX) || 1}
    >
      <div class="pages" {@attach preview}></div>
    </div>
  </div>
  {#snippet actions()}
    <div class="state beside" role="status">
      {#if task.error}
        <span class="message error">{task.error}</span>
      {:else if isCurrent}
        <span class="muted">{counted(pages, "page")}</span>
      {:else}
        <progress aria-label="Making the report" value={task.progress}></progress>
        <span class="muted">Making the report…</span>
      {/if}
    </div>
    {#if task.error}<button type="button" onclick={() => task.resume()}>Try again</button>{/if}
    <button type="button" disabled={!html} onclick={() => send("html")}>Save as HTML…</button>
    <button type="button" disabled={!html} onclick={() => send("printer")}>Print…</button>
    <button type="button" class="primary" disabled={!html} onclick={() => send("pdf")}>Save as PDF…</button>
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
    gap: 18px;
    height: 100%;
  }
  .choices {
    padding: 0 3px;
    overflow-y: auto;
  }
  h3:not(:first-child),
  .hint {
    margin-top: 10px;
  }
  .desk {
    padding-top: 16px;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .desk[aria-busy="true"] .pages {
    opacity: 0.45;
    transition: opacity 0.2s 0.2s;
  }
  .state {
    flex: 1;
  }
</style>

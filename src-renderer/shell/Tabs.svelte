<!-- The views under their questions. A narrow window shows one question at a time. -->
<script lang="ts">
  import { tick } from "svelte";
  import { QUESTIONS, VIEWS } from "../analyses/index.ts";
  import { explains } from "../controls/explanations/anchors.ts";
  import { isShown, show, tabs } from "./shown-tab.svelte.ts";

  const asked = $derived(QUESTIONS.findIndex(({ views }) => views.some(({ id }) => isShown(id))));

  async function onkeydown(event: KeyboardEvent): Promise<void> {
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
    await tick();
    document.getElementById(`tab-${VIEWS[tabs.index].id}`)?.focus();
  }
</script>

<nav aria-label="Views">
  <select
    aria-label="Question"
    value={asked}
    onchange={({ currentTarget }) => show(QUESTIONS[currentTarget.selectedIndex].views[0].id)}
  >
    {#each QUESTIONS as { text }, index (text)}<option value={index}>{text}</option>{/each}
  </select>
  {#each QUESTIONS as { text, views }, index (text)}
    <div class="question" class:asked={index === asked}>
      <p aria-hidden="true">{text}</p>
      <div role="tablist" aria-label={text}>
        {#each views as { id, label, help } (id)}
          <button
            type="button"
            role="tab"
            id="tab-{id}"
            aria-selected={isShown(id)}
            aria-controls="view"
            tabindex={isShown(id) ? 0 : -1}
            onclick={() => show(id)}
            {onkeydown}
            {...explains("", { help })}
          >
            {label}
          </button>
        {/each}
      </div>
    </div>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    align-items: center;
    border-bottom: 1px solid var(--border);
  }
  select {
    display: none;
    margin-left: 14px;
    font-weight: 600;
  }
  .question {
    padding-inline: clamp(6px, 1cqw - 3px, 14px);
  }
  .question:first-of-type {
    padding-left: 10px;
  }
  .question + .question {
    background: linear-gradient(var(--border) 0 0) no-repeat 0 9px / 1px calc(100% - 16px);
  }
  p {
    padding: 6px 8px 0;
    color: var(--text-muted);
    font-size: 11px;
    line-height: 14px;
    white-space: nowrap;
  }
  .asked p {
    color: var(--accent);
  }
  [role="tablist"] {
    display: flex;
  }
  button {
    height: 27px;
    margin-bottom: -1px;
    padding-inline: 8px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: var(--radius) var(--radius) 0 0;
    background: transparent;
    outline-offset: -3px;
  }
  button[aria-selected="true"] {
    border-bottom-color: var(--accent);
    color: var(--accent);
  }
  @container main (width < 970px) {
    select {
      display: block;
    }
    p,
    .question:not(.asked) {
      display: none;
    }
    .question.asked {
      padding-inline: 8px 0;
      background: none;
    }
    button {
      height: 32px;
    }
  }
</style>

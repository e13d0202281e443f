<!--
  The window's one tooltip. Terms are no tab stops: F1 explains what has the focus, and Shift+F1 walks from term to term.
  It lies in the top layer, where no scroller clips it.
-->
<script lang="ts">
  import { flushSync } from "svelte";
  import { api } from "../../state/api.ts";
  import { anchorAfter, anchorAt, explanationAtFocus, explanationOf, type Explanation } from "./anchors.ts";

  const HOVER_MS = 350;
  const GAP_PX = 6;

  let box: HTMLElement;
  let shown = $state.raw<Explanation | null>(null);
  let byKey = $state(false);
  let pointed: HTMLElement | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Where the anchor was when the tooltip was placed. */
  let anchorTop = 0;

  function close(): void {
    clearTimeout(timer);
    shown?.anchor.classList.remove("explaining");
    shown = null;
    // It leaves the page with any dialog that it was last shown in.
    if (box.isConnected) box.togglePopover(false);
  }

  function open(explanation: Explanation, withKey: boolean): void {
    close();
    const { anchor } = explanation;
    if (!anchor.isConnected) return;
    // Outside a modal dialog it would be inert, and a screen reader would pass it over.
    (anchor.closest("dialog") ?? document.body).append(box);
    if (withKey) anchor.scrollIntoView({ block: "nearest", inline: "nearest" });
    anchor.classList.add("explaining");
    box.showPopover();
    [shown, byKey] = [explanation, withKey];
    flushSync();
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const [width, height] = [box.offsetWidth, box.offsetHeight];
    const fitsBelow = bottom + height + 2 * GAP_PX <= innerHeight;
    box.style.left = `${Math.max(GAP_PX, Math.min(left - 2 * GAP_PX, innerWidth - width - GAP_PX))}px`;
    box.style.top = `${fitsBelow ? bottom + GAP_PX : Math.max(GAP_PX, top - height - GAP_PX)}px`;
    anchorTop = top;
  }

  /** It takes no clicks, but stays while the pointer is on it, for those who read with a magnifier. */
  function isUnder({ clientX: x, clientY: y }: PointerEvent): boolean {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    return x >= left && x <= right && y >= top - GAP_PX && y <= bottom + GAP_PX;
  }

  function onpointermove(event: PointerEvent): void {
    const anchor = event.buttons === 0 ? anchorAt(event.target) : null;
    if (shown && !byKey && anchor !== shown.anchor) {
      if (isUnder(event)) return;
      close();
    }
    if (anchor === pointed) return;
    pointed = anchor;
    clearTimeout(timer);
    if (anchor) timer = setTimeout(() => open(explanationOf(anchor), false), HOVER_MS);
  }

  function help(next: boolean): void {
    if (next) {
      const anchor = anchorAfter(shown?.anchor ?? document.activeElement);
      return anchor && open(explanationOf(anchor), true);
    }
    const explanation = shown ? null : explanationAtFocus();
    if (explanation) return open(explanation, true);
    void api.openManual(shown?.terms.length ? "glossary" : "");
    close();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === "Shift") return;
    if (event.key === "F1" || (event.key === "Escape" && shown)) {
      // This Escape must not also close a dialog or put a value back.
      event.preventDefault();
      event.stopPropagation();
    }
    if (event.key === "F1") help(event.shiftKey);
    else close();
  }

  function onscroll(): void {
    if (shown && shown.anchor.getBoundingClientRect().top !== anchorTop) close();
  }
</script>

<svelte:window
  {onpointermove}
  onkeydowncapture={onkeydown}
  onpointerdowncapture={close}
  onscrollcapture={onscroll}
  onresize={close}
  onblur={close}
/>
<svelte:body onmouseleave={() => byKey || close()} />

<div bind:this={box} class="floating" popover="manual" role="tooltip" aria-live="polite">
  {#if shown}
    {#if shown.help}<p>{shown.help}</p>{/if}
    {#each shown.terms as { name, also, meaning } (name)}
      <p>
        <strong>{name}</strong>
        {#if also}<span class="muted">{also}</span>{/if}<br />
        {meaning}
      </p>
    {/each}
    <p class="hint">
      <kbd>F1</kbd>
      {shown.terms.length > 0 ? "glossary" : "manual"} <kbd>Shift+F1</kbd> next term <kbd>Esc</kbd> close
    </p>
  {/if}
</div>

<style>
  div {
    width: max-content;
    max-width: min(330px, 100vw - 12px);
    padding: 9px 12px 8px;
    border-color: var(--border-strong);
    border-radius: 8px;
    font-size: 12.5px;
    pointer-events: none;
  }
  p + p {
    margin-top: 7px;
  }
  strong {
    margin-right: 3px;
  }
  kbd {
    padding: 0 4px;
    border-radius: 3px;
    background: var(--surface-sunken);
    font: inherit;
  }
  kbd + kbd {
    margin-left: 6px;
  }
  :global(.term) {
    text-decoration: underline dotted color-mix(in srgb, currentColor 50%, transparent) 1px;
    text-underline-offset: 0.22em;
    cursor: help;
  }
  :global(.term.explaining) {
    border-radius: 2px;
    background: var(--accent-soft);
    text-decoration-color: currentColor;
  }
</style>

<!--
  A field whose text is read into a value at every keystroke. Text that cannot be read stays in the field,
  with the reason, until it is mended or Escape puts the value back.
-->
<script lang="ts" generics="Value">
  import { onDestroy } from "svelte";
  import type { Parsed } from "../../src-core/text/number.ts";
  import { currentGesture, type Gesture } from "../state/gesture.ts";
  import { notify } from "../state/notices.svelte.ts";
  import { feedsResults, typingResets, unreadFields, type Unread } from "../state/typing.svelte.ts";
  import Field from "./Field.svelte";
  import type { FieldProps } from "./field.ts";

  interface Props extends FieldProps {
    value: Value;
    format: (value: Value) => string;
    read: (text: string) => Parsed<Value>;
    onchange: (value: Value) => void;
    /** The text after an arrow key. */
    nudge?: (text: string, steps: number) => string;
    unit?: string;
    placeholder?: string;
  }

  let { value, format, read, onchange, nudge, unit, placeholder, problem, ...field }: Props = $props();
  const id = $props.id();
  const counts = feedsResults();

  let typed = $state<string | null>(null);
  let input = $state<HTMLInputElement>();
  const reading = $derived(typed === null ? null : read(typed));
  const unread = $derived(reading?.problem);
  const shown = $derived(format(value));
  /** The value before this typing changed it. */
  let before: { value: Value; gesture: Gesture | null } | null = null;

  function type(text: string): void {
    const gesture = currentGesture();
    // A value that is refused is not one to go back to.
    if (typed === null || (before?.gesture !== gesture && !problem)) before = null;
    typed = text;
    if (reading && reading.problem === undefined) {
      before ??= { value, gesture };
      onchange(reading.value);
    } else if (counts) {
      // On the way to "12x" the project took 1 and 12, which the user never meant.
      putBack();
    }
  }

  function putBack(): void {
    if (before) onchange(before.value);
    before = null;
  }

  function settle(): void {
    if (unread === undefined) typed = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === "Enter") settle();
    if (event.key === "Escape" && typed !== null && (unread ?? problem)) {
      event.preventDefault();
      putBack();
      typed = null;
    }
    if (nudge && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      type(nudge(typed ?? shown, (event.key === "ArrowUp" ? 1 : -1) * (event.shiftKey ? 10 : 1)));
    }
  }

  /** What the user would lose if the field's text went now. */
  let atStake: Unread | null = null;

  function tellOfLoss(): void {
    if (!atStake?.text.trim()) return;
    const { label, text, message } = atStake;
    // Later, since this may be in the midst of an update.
    queueMicrotask(() => notify(`${label} was not set to “${text}”. ${message}`, "warning"));
  }

  $effect(() => {
    typingResets();
    typed = null;
    atStake = null;
  });

  // A value set from elsewhere, by a slider or a preset, replaces what was typed.
  $effect(() => {
    void shown;
    if (document.activeElement === input) return;
    tellOfLoss();
    typed = null;
  });

  $effect(() => {
    atStake =
      counts && typed !== null && unread ? { label: field.label, text: typed, message: unread } : null;
    if (!atStake) return;
    unreadFields.set(id, atStake);
    return () => unreadFields.delete(id);
  });

  onDestroy(tellOfLoss);
</script>

<Field {unit} problem={unread === undefined ? problem : { message: unread }} {...field}>
  {#snippet children(attributes)}
    <span class="entry beside">
      <input
        {...attributes}
        bind:this={input}
        type="text"
        spellcheck="false"
        autocomplete="off"
        value={typed ?? shown}
        {placeholder}
        style:padding-right={unit ? `calc(${unit.length}ch + var(--unit-inset, 8px) * 2)` : undefined}
        oninput={(event) => type(event.currentTarget.value)}
        onblur={settle}
        {onkeydown}
      />
      {#if unit}
        <span class="unit muted" aria-hidden="true">
          {unit}
        </span>
      {/if}
    </span>
  {/snippet}
</Field>

<style>
  .entry {
    position: relative;
    width: var(--entry-width, auto);
  }
  input {
    width: 100%;
  }
  .unit {
    position: absolute;
    right: var(--unit-inset, 8px);
    pointer-events: none;
  }
</style>

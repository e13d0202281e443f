<!-- The frame of every field: label, control, explanation and problem. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Explained from "./Explained.svelte";
  import type { FieldProps } from "./field.ts";

  interface Props extends FieldProps {
    unit?: string;
    /** Gets the attributes to spread on the control, which tie it to its label and messages. */
    children: Snippet<[Record<string, string | boolean | undefined>]>;
  }

  let {
    label,
    unit,
    hint,
    help,
    follows,
    problem,
    layout = "row",
    disabled = false,
    path,
    children,
  }: Props = $props();
  const id = $props.id();

  const compact = $derived(layout === "inline" || layout === "bare");
</script>

<div class="field {layout}" data-field={path} data-hint={hint ?? help ?? ""}>
  <label for={id} class:visually-hidden={layout === "bare"}>
    <Explained text={label} help={layout === "inline" ? hint : help} />{#if unit}<span
        class="visually-hidden"
      >
        , {unit}
      </span>{/if}
  </label>
  {@render children({
    id,
    disabled,
    title: layout === "bare" ? hint : undefined,
    "aria-describedby": `${id}-notes`,
    "aria-invalid": problem !== undefined,
    "data-waits": problem?.waits || undefined,
  })}
  <div id="{id}-notes" class="notes hint">
    {#if problem}<p class="problem" role="alert">{problem.message}</p>{/if}
    <p class:visually-hidden={compact || problem}>
      {hint}
      {#if help}<span class="visually-hidden">{help}</span>{/if}
      {#if follows}<span class="follows">{follows}</span>{/if}
    </p>
  </div>
</div>

<style>
  .field {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
    align-items: center;
    align-content: start;
    gap: 2px 8px;
  }
  .row {
    grid-template-columns: minmax(0, 1fr) var(--control-width, 128px);
  }
  /* A list is as wide as its longest choice, and goes under its label where the two do not fit. */
  .row:global(:has(> select)) {
    display: flex;
    flex-wrap: wrap;
  }
  .row label {
    flex: 999 1 auto;
  }
  .row > :global(select) {
    flex: auto;
    min-width: var(--control-width, 128px);
  }
  .inline,
  .bare {
    row-gap: 0;
  }
  .inline {
    --entry-width: 96px;
    grid-template-columns: auto auto;
    justify-content: start;
  }
  .inline label {
    color: var(--text-muted);
    white-space: nowrap;
  }
  .notes {
    flex-basis: 100%;
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--error);
    font-weight: 500;
  }
  /* In a toolbar the message floats, so that nothing jumps while the user types. */
  .inline .problem {
    position: absolute;
    z-index: 5;
    top: calc(100% + 3px);
    left: 0;
    width: max-content;
    max-width: 260px;
    padding: 4px 8px;
    border: 1px solid var(--error);
    border-radius: var(--radius);
    background: var(--error-soft);
  }
  .field :global([aria-invalid="true"]:is(input, select, textarea)) {
    border-color: var(--error);
    outline-color: var(--error);
    background: var(--error-soft);
  }
</style>

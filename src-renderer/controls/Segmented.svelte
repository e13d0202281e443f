<!-- A choice among a few short options, all in view. Radio buttons underneath, so the arrow keys work. -->
<script lang="ts" generics="Value extends string | number">
  import { explains } from "./explanations/anchors.ts";
  import { listOf, type ChoiceProps } from "./field.ts";

  interface Props extends ChoiceProps<Value> {
    /** Names the group for a screen reader; it is not drawn. */
    label: string;
    /** "pills" is lighter, to sit among text. */
    look?: "switch" | "pills";
  }

  let { label, look = "switch", value, options, onchange }: Props = $props();
  const name = $props.id();
</script>

<div class="segmented {look}" role="radiogroup" aria-label={label}>
  {#each listOf(options) as option (option.value)}
    <label class="small" {...look === "switch" ? explains(option.label) : {}}>
      <input
        type="radio"
        class="cover"
        {name}
        checked={option.value === value}
        onchange={() => onchange(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  label {
    position: relative;
    flex: auto;
    padding: 2px 9px;
    border-radius: 4px;
    color: var(--text-muted);
    line-height: 18px;
    text-align: center;
    white-space: nowrap;
  }
  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  .pills {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    padding: 0;
    background: none;
  }
  .pills label {
    flex: none;
    padding-block: 1px;
    border-radius: 10px;
    color: var(--accent);
  }
  .pills label:hover {
    background: var(--accent-soft);
  }
  .pills label:has(:checked) {
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }
  @media (forced-colors: active) {
    label:has(:checked) {
      text-decoration: underline;
    }
  }
</style>

<!-- A number as people type it. `onchange` is called at every keystroke that gives an allowed one. -->
<script lang="ts">
  import { formatShort } from "../../src-core/text/format.ts";
  import type { FieldProps } from "./field.ts";
  import { nudged, readNumber, type NumberRules } from "./number-entry.ts";
  import ParsedField from "./ParsedField.svelte";

  interface Props extends FieldProps, NumberRules {
    value: number | undefined;
    onchange: (value: number) => void;
    /** Lets the field be left empty. */
    onclear?: () => void;
    /** What an empty field stands for. */
    placeholder?: string;
    /** How far an arrow key moves the value. */
    step?: number;
    /** Rounds what is shown, for a value that is itself computed. */
    digits?: number;
  }

  let { value, onchange, onclear, unit, min, max, integer, step, digits, ...field }: Props = $props();

  const rules = $derived({ unit, min, max, integer });
</script>

<ParsedField
  {...field}
  {unit}
  {value}
  format={(number) => (number === undefined ? "" : formatShort(number, digits))}
  read={(text) => (onclear && text.trim() === "" ? { value: undefined } : readNumber(text, rules))}
  nudge={(text, steps) => nudged(text, steps, rules, step)}
  onchange={(number) => (number === undefined ? onclear?.() : onchange(number))}
/>

<!-- A sea or a signal level, in the measure that the user chose. -->
<script lang="ts">
  import type { FieldProps } from "../controls/field.ts";
  import { nudged, readNumber } from "../controls/number-entry.ts";
  import ParsedField from "../controls/ParsedField.svelte";
  import { formatShort } from "../../src-core/text/format.ts";
  import type { Parsed } from "../../src-core/text/number.ts";
  import type { Scale } from "./scales.ts";

  interface Props extends FieldProps {
    scale: Scale;
    /** As it is stored. */
    value: number;
    onchange: (value: number) => void;
  }

  let { scale, ...field }: Props = $props();

  function read(text: string): Parsed<number> {
    const parsed = readNumber(text, scale);
    return parsed.problem === undefined ? { value: scale.store(parsed.value) } : parsed;
  }
</script>

<ParsedField
  path={scale.path}
  {...field}
  unit={scale.unit}
  format={(value) => formatShort(scale.show(value))}
  {read}
  nudge={(text, steps) => nudged(text, steps, scale, scale.step)}
/>

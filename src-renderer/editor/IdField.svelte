<script lang="ts">
  import { SCENARIO } from "../../src-core/scenario/fields/scenario.ts";
  import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
  import type { Parsed } from "../../src-core/text/number.ts";
  import ParsedField from "../controls/ParsedField.svelte";

  interface Props {
    label: string;
    value: string;
    /** The ids of the others. */
    taken: string[];
    onchange: (id: string) => void;
  }

  let { taken, ...field }: Props = $props();

  function read(text: string): Parsed<string> {
    const id = text.trim();
    if (id === "" || id.length > MAX_NAME_LENGTH)
      return { problem: `Enter 1 to ${MAX_NAME_LENGTH} characters.` };
    return taken.includes(id) ? { problem: "Another has this id already." } : { value: id };
  }
</script>

<ParsedField {...field} hint={SCENARIO.id.help} format={(id) => id} {read} />

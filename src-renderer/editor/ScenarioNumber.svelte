<!-- A number of the selected scenario, with the unit and the limits that the project file gives it. -->
<script lang="ts">
  import { LIMITS, type Limit } from "../../src-core/scenario/limits.ts";
  import type { FieldProps } from "../controls/field.ts";
  import NumberField from "../controls/NumberField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldProblem, setAt, valueAt, type LimitName, type NumberPath } from "./paths.ts";

  interface Props extends Omit<FieldProps, "problem"> {
    path: NumberPath;
    /** What it means to leave the field empty. Without this it must be filled. */
    empty?: string;
    step?: number;
  }

  let { path, empty, ...field }: Props = $props();
  const project = workbenchProject();

  const limit: Limit = $derived(LIMITS[path.slice(path.lastIndexOf(".") + 1) as LimitName]);
  const set = (value?: number): void => project.edit((scenario) => setAt(scenario, path, value));
</script>

<NumberField
  {...field}
  value={valueAt(project.selected.draft, path) as number | undefined}
  problem={fieldProblem(project.selected, path)}
  unit={limit.unit}
  min={limit.min}
  max={limit.max}
  integer={limit.whole}
  placeholder={empty}
  onchange={set}
  onclear={empty === undefined ? undefined : set}
/>

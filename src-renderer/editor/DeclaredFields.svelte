<script lang="ts">
  import { applies, type ScenarioField } from "../../src-core/scenario/field-list.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import DeclaredField from "./DeclaredField.svelte";

  let { fields }: { fields: ScenarioField[] } = $props();
  const project = workbenchProject();
</script>

{#each fields.filter((field) => applies(project.selected.draft, field)) as field (field.path)}
  <DeclaredField {field} />
{/each}

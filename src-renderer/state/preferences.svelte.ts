/** How the user likes to see things. It is no part of a project, and outlasts the session. */
interface Preferences {
  sea: "swh" | "sigmaZ";
  level: "echoSnr" | "q0";
  decimalComma: boolean;
  /** By title; a section that is not listed is as it starts. */
  openSections: Record<string, boolean>;
}

const KEY = "workbench";
const DEFAULTS: Preferences = { sea: "swh", level: "echoSnr", decimalComma: false, openSections: {} };

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Preferences>;
  } catch {
    return {};
  }
}

export const preferences = $state({ ...DEFAULTS, ...stored() });

$effect.root(() => {
  $effect(() => localStorage.setItem(KEY, JSON.stringify(preferences)));
});

import { MediaQuery } from "svelte/reactivity";
import { DARK, LIGHT, type Palette } from "../../src-core/presentation/figure/style.ts";

const dark = new MediaQuery("prefers-color-scheme: dark");

/** Follows the system's theme. */
export const palette = (): Palette => (dark.current ? DARK : LIGHT);

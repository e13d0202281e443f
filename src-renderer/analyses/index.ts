/// <reference types="vite/client" />
import { ANALYSES } from "../../src-core/analyses/index.ts";
import type { View } from "../shell/view.ts";

const folders = import.meta.glob<View[]>("./*/index.ts", { eager: true, import: "views" });

/** The window's tabs: those of each analysis, from the folder of its name. */
export const VIEWS = Object.keys(ANALYSES).flatMap((name) => folders[`./${name}/index.ts`] ?? []);

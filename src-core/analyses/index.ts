import { compare } from "./compare/index.ts";
import { retrack } from "./retrack/index.ts";
import { simulate } from "./simulate/index.ts";
import { sweep } from "./sweep/index.ts";

/** By the name of its folders, in the order of the window's tabs, the commands and the report's sections. */
export const ANALYSES = { compare, sweep, simulate, retrack };

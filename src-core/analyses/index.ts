import { compare } from "./compare/index.ts";
import { optimise } from "./optimise/index.ts";
import { retrack } from "./retrack/index.ts";
import { simulate } from "./simulate/index.ts";
import { sweep } from "./sweep/index.ts";
import { train } from "./train/index.ts";

/** By the name of its folders, in the order of the window's tabs, the commands and the report's sections. */
export const ANALYSES = { compare, train, sweep, optimise, simulate, retrack };

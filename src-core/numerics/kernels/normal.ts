import { scalarKernels } from "./machine.ts";

/** The standard normal distribution below x. */
export const normalBelow = (x: number): number => scalarKernels().normalBelow(x);

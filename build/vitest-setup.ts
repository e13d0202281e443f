export { buildKernels as setup } from "./kernels.ts";

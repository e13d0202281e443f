// AssemblyScript, compiled to WebAssembly by build/kernels.ts. A `usize` argument is the address of f64 values.
export { addBandProducts, bandedTraces } from "./banded";
export { invertFactor, pivotedCholesky } from "./cholesky";
export { scatterFacets } from "./facets";
export { extendBasis } from "./orthogonal";
export { pieceTable } from "./pieces";
export { addProducts, fold, mirror, squaredForm, transpose } from "./products";
export { normalBelow, seaTerms } from "./sea";
export { addSincSums, sincTable } from "./sinc";
export { reflect, solveTridiagonal, traceOfProduct } from "./tridiagonal";
export { addScaled } from "./vectors";

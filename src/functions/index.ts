// The functions without a host, for the build's scripts and the benchmark.
export { Problem } from "../cells/problem";
export { REMEDIES } from "../cells/reasons";
export { callFunction } from "./call";
export { findFunction, FUNCTIONS } from "./catalogue";
export { NAMESPACE, signatureOf } from "./declaration";

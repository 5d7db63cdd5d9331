// Where the solver's two files are. Bundlers recognise this form of address and copy the files.
// In the package, build/link-solver.js points both at the copy that the built app carries.

export const GLUE_URL = new URL(
  '../../../node_modules/z3-solver/build/z3-built.js',
  import.meta.url,
);

export const WASM_URL = new URL(
  '../../../node_modules/z3-solver/build/z3-built.wasm',
  import.meta.url,
);

/** The length of the WebAssembly file. A server that compresses it reports another. */
export const WASM_BYTES = 34_938_413;

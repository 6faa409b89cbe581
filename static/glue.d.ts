// What later.js uses of the script that wasm-bindgen writes.
declare const wasm: WebAssembly.Exports;
declare function __wbg_get_imports(): WebAssembly.Imports;

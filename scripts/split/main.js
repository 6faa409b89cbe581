// Splits the built page's Wasm module in two, so that the first tableau waits for only one.
// Arguments: the binaryen package, the module with its function names, and the site's folder.
//
// Both halves share the first one's memory, table and globals. Each imports the functions that it
// calls in the other, and static/later.js supplies those of the second.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [library = "", source = "", site = ""] = process.argv.slice(2);
const { default: binaryen } = await import(pathToFileURL(join(library, "index.js")).href);
const { ExternalFunction } = binaryen;
/** Smaller functions are not worth a call between modules, and may be shared with unrelated code. */
const SMALLEST_DEFERRED = 60;

/** @typedef {any} Module Binaryen's, whose types are not installed where this is checked. */

/** @type {(count: number, item: (index: number) => any) => any[]} */
const listed = (count, item) => Array.from({ length: count }, (_, index) => item(index));
/** @type {() => Module} */
const load = () => binaryen.readBinary(readFileSync(source));
/** @type {(module: Module) => any[]} */
const functionsOf = (module) => listed(module.getNumFunctions(), (index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)));
/** @type {(module: Module) => any[]} */
const exportsOf = (module) => listed(module.getNumExports(), (index) => binaryen.getExportInfo(module.getExportByIndex(index)));
/** @type {(module: Module) => any[]} */
const segmentsOf = (module) => listed(module.getNumElementSegments(), (index) => binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(index)));

/**
 * Without the crates' hashes.
 * @type {(name: string) => string}
 */
const plain = (name) => name.replace(/\[[0-9a-f]+\]/g, "");

/**
 * What of a name says whose function it is. The compiler merges equal functions under any one of their names, so a
 * library's function is not deferred for being made for a deferred type, unless it makes or draws a component.
 * @param {string} name
 * @returns {string}
 */
function ownPart(name) {
  if (/^<yew.*::(view|mount|run)$/.test(name)) return plain(name);
  return /^<?(core|alloc|std|yew)\b/.test(name) ? "" : (plain(name).split("::<")[0] ?? "");
}

/**
 * The functions that can be reached without passing through a deferred one.
 * @param {Module} module
 * @returns {Set<string>}
 */
function neededFirst(module) {
  const bodies = new Map(functionsOf(module).filter(({ body }) => body).map(({ name, body }) => [name, binaryen.emitText(body)]));
  const lines = readFileSync(new URL("deferred.txt", import.meta.url), "utf8").split("\n");
  const parts = lines.filter((line) => line && !line.startsWith("#"));
  const names = [...bodies.keys()].map(plain);
  const unmatched = parts.filter((part) => !names.some((name) => name.includes(part)));
  if (unmatched.length > 0) console.warn(`deferred.txt names no function in: ${unmatched.join(", ")}`);

  /** @type {(name: string) => boolean} */
  const isDeferred = (name) => (bodies.get(name) ?? "").split("\n").length > SMALLEST_DEFERRED && parts.some((part) => ownPart(name).includes(part));
  const exported = exportsOf(module).filter(({ kind }) => kind === ExternalFunction).map(({ value }) => value);
  const tabled = segmentsOf(module).flatMap(({ data }) => data).filter((name) => !isDeferred(name));
  const needed = new Set([...exported, ...tabled]);
  for (const name of needed) {
    for (const [, quoted, bare] of bodies.get(name)?.matchAll(/\(call \$(?:"((?:\\.|[^"\\])+)"|([^\s)]+))/g) ?? []) {
      const callee = quoted?.replace(/\\(.)/g, "$1") ?? bare;
      module.getFunction(callee) || fail(`A call to ${callee} was misread.`);
      if (!isDeferred(callee)) needed.add(callee);
    }
  }
  return needed;
}

/** @type {(message: string) => never} */
function fail(message) {
  throw new Error(message);
}

/**
 * Turns the unwanted functions into imports, and returns those that are still called. Each is known by its index.
 * @param {Module} module
 * @param {string} from
 * @param {(name: string) => boolean} isUnwanted
 * @returns {[string, string][]} Their names, inside and outside.
 */
function importInstead(module, from, isUnwanted) {
  functionsOf(module).forEach(({ name, params, results, body }, index) => {
    if (!body || !isUnwanted(name)) return;
    module.removeFunction(name);
    module.addFunctionImport(name, from, index.toString(36), params, results);
  });
  module.runPasses(["remove-unused-module-elements"]);
  return functionsOf(module).filter((info) => info.module === from).map(({ name, base }) => [name, base]);
}

/**
 * Puts the first module's state at the second's disposal, in place of its own.
 * @type {(first: Module, later: Module) => void}
 */
function shareState(first, later) {
  exportsOf(later).forEach(({ name }) => later.removeExport(name));
  segmentsOf(later).forEach(({ name }) => later.removeElementSegment(name));
  later.runPasses(["remove-memory-init"]);
  later.addMemoryImport(exportsOf(first).find(({ name }) => name === "memory").value, "first", "memory");
  listed(first.getNumGlobals(), (index) => binaryen.getGlobalInfo(first.getGlobalByIndex(index))).forEach(({ name, type, mutable }, index) => {
    first.addGlobalExport(name, `global-${index}`);
    later.addGlobalImport(name, "first", `global-${index}`, type, mutable);
  });
  listed(first.getNumTables(), (index) => binaryen.getTableInfo(first.getTableByIndex(index))).forEach(({ name }, index) => {
    first.addTableExport(name, `table-${index}`);
    later.addTableImport(name, "first", `table-${index}`);
  });
}

/** @type {(half: Module) => Uint8Array} */
function optimized(half) {
  // Reading it back renews the table's references to the functions that have become imports.
  binaryen.setDebugInfo(true);
  const module = binaryen.readBinary(half.emitBinary());
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  binaryen.setLowMemoryUnused(true);
  // Long functions and scattered ones both compress worse.
  binaryen.setOneCallerInlineMaxSize(20);
  module.optimize();
  module.runPasses(["reorder-functions-by-name", "strip-debug", "strip-producers"]);
  module.validate() || fail("A half of the module is not valid.");
  binaryen.setDebugInfo(false);
  return module.emitBinary();
}

/** @type {(text: string, old: string | RegExp, wanted: string) => string} */
const replaced = (text, old, wanted) => (text.replace(old, wanted) === text ? fail(`The built site has no ${old}.`) : text.replace(old, wanted));

const [first, later] = [load(), load()];
const needed = neededFirst(first);
shareState(first, later);
// What only the second half calls in the first is not known yet, and must not be removed meanwhile.
const kept = functionsOf(first).filter(({ name, body }) => body && needed.has(name));
kept.forEach(({ name }) => first.addFunctionExport(name, `kept ${name}`));
importInstead(first, "later", (name) => !needed.has(name)).forEach(([name, outside]) => later.addFunctionExport(name, outside));
kept.forEach(({ name }) => first.removeExport(`kept ${name}`));
importInstead(later, "first", (name) => needed.has(name)).forEach(([name, outside]) => first.addFunctionExport(name, outside));

const stem = readdirSync(site).find((name) => name.endsWith("_bg.wasm"))?.replace("_bg.wasm", "") ?? fail("The site has no Wasm module.");
const glue = replaced(readFileSync(join(site, `${stem}.js`), "utf8"), /^( +)"\.\/[\w-]+_bg\.js": import0,$/m, "$&\n$1later: deferred,");
const files = {
  "_bg.wasm": optimized(first),
  "_later.wasm": optimized(later),
  ".js": glue + readFileSync(new URL("../../static/later.js", import.meta.url), "utf8"),
};
// Caches go by name, and the three only work together, so each is named after the contents of all.
const hash = Object.values(files).reduce((hash, contents) => hash.update(contents), createHash("sha256"));
const renamed = stem.replace(/[0-9a-f]+$/, hash.digest("hex").slice(0, 16));
let index = readFileSync(join(site, "index.html"), "utf8").replaceAll(stem, renamed);
index = replaced(index, "</title>", `$&\n    <meta name="later" content="./${renamed}_later.wasm" />`);
for (const [ending, contents] of Object.entries(files)) {
  rmSync(join(site, stem + ending), { force: true });
  writeFileSync(join(site, renamed + ending), contents);
  const digest = createHash("sha384").update(contents).digest("base64");
  index = index.replace(new RegExp(`(${renamed + ending}"[^>]*integrity="sha384-)[^"]+`), `$1${digest}`);
}
writeFileSync(join(site, "index.html"), index);

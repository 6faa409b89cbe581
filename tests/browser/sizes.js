// Checks the gzipped size of the built site.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./server.js";

const kilobytes = (names) => Math.round(names.reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name)), { level: 9 }).length, 0) / 1000);
const [all, index] = [readdirSync(DIST), readFileSync(join(DIST, "index.html"), "utf8")];
const first = all.filter((name) => name === "index.html" || index.includes(`href="./${name}"`));
// loading.spec.js checks that the first tableau needs no more than these.
for (const [what, size, most] of [["Before the first tableau", kilobytes(first), 500], ["The whole site", kilobytes(all), 900]]) {
  console.log(`${what}: ${size} kB gzipped, of at most ${most}`);
  if (size > most) process.exitCode = 1;
}

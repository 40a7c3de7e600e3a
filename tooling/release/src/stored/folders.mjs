import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const FIXTURES = fileURLToPath(new URL("../../fixtures", import.meta.url));

// Git ignores `.quadlog/`, here and by a `.gitignore` inside it, so a fixture has `_` for the dot that starts a name.
export const keep = (from, to) => copy(from, to, (name) => name.replace(/^\./, "_"));
export const restore = (from, to) => copy(from, to, (name) => name.replace(/^_/, "."));

function copy(from, to, rename) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, rename(entry.name))];
    if (entry.isDirectory()) copy(source, target, rename);
    else copyFileSync(source, target);
  }
  return to;
}

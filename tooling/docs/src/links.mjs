import { existsSync } from "node:fs";
import { posix } from "node:path";
import Slugger from "github-slugger";
import { ROOT } from "./pages.mjs";

function anchorsOf({ prose }) {
  const slugger = new Slugger();
  return Array.from(prose.matchAll(/^#+ (.*)/gm), ([, title]) => slugger.slug(title.replace(/\]\(.*?\)/g, "")));
}

/** The links that lead to no file or no heading of the project. Links to other sites are not followed. */
export function brokenLinks(pages) {
  const anchors = new Map(pages.map((page) => [page.path, anchorsOf(page)]));
  return pages.flatMap(({ path, prose }) =>
    Array.from(prose.replace(/`[^`]*`/g, "").matchAll(/\]\((?!\w+:)([^)\s]+)\)/g), ([, link]) => link)
      .filter((link) => {
        const [file, anchor] = link.split("#");
        const target = file ? posix.join(posix.dirname(path), file) : path;
        return anchor ? !anchors.get(target)?.includes(anchor) : !existsSync(posix.join(ROOT, target));
      })
      .map((link) => `${path}: ${link}`),
  );
}

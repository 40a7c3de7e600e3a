// For Quadlog's own packages, which depend on this one's exact version. Anything here may change in any release.

export { changesByResource } from "./history/change-page.js";
export { graphToJson } from "./history/commit-json.js";

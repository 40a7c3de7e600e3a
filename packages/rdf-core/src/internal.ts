// For Quadlog's own packages, which depend on this one's exact version. Anything here may change in any release.

export { groupByBlankNodes } from "./blank-nodes/groups.js";
export { type GroupStructure, structureOf } from "./blank-nodes/structure.js";
export { messageOf, printable } from "./error.js";
export { isAbsolute, resolveIri } from "./formats/iri.js";
export { requireFormat } from "./formats/registry.js";
export { SourceText } from "./formats/text/source-text.js";
export { integerRanges } from "./formats/xsd-values.js";
export { matches } from "./model/quad-source.js";
export { answerAlreadyRead } from "./model/query-result.js";

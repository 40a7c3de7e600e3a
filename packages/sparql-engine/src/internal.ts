// For Quadlog's own packages, which depend on this one's exact version. Anything here may change in any release.
// Nothing here loads the parser.

export { conjunctsOf } from "./algebra/operators.js";
export { inputsOf, mapExpression } from "./algebra/traversal.js";
export { certainVariables, variablesInScope, variablesInTerms, variablesMentioned } from "./algebra/variables.js";
export { TEXT_MATCH, TEXT_SCORE } from "./evaluator/text-search.js";
export { orderKeyOf } from "./expression/order.js";
export { type LiteralValue, literalValue } from "./expression/value.js";

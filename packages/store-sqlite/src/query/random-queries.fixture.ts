export const PREFIXES = { "": "http://example.org/", xsd: "http://www.w3.org/2001/XMLSchema#" };

const typed = (type, ...values) => values.map((value) => `"${value}"^^xsd:${type}`);
const NODES = [":a", ":b", ":c", ":d"];
const PREDICATES = [":p", ":q", ":r"];
const GRAPHS = [":g", ":h", ":a"];
const TRIPLES = ["<<( :a :p :b )>>", "<<( :a :p 10 )>>", "<<( :a :p 9.5 )>>", '<<( :b :q <<( :a :p "x" )>> )>>'];
export const NUMBERS = [
  ..."0 1 01 +1 1.0 2 -3 2.50 0.1 0.3 -0.25 0.0000001 999999999.5 1e0 0.1e0 -0e0 2.5e0".split(" "),
  ..."9007199254740992 9007199254740993 -9007199254740993 0.10000000000000000001 0.09999999999999999999".split(" "),
  ...typed("int", "2", "3000000000"),
  ...typed("long", "9007199254740993"),
  ...typed("float", "0.1", "1"),
  ...typed("double", "NaN", "INF"),
  ...typed("integer", "one", "1.5"),
];
export const MOMENTS = [
  ...typed("date", "2024-01-01", "2024-01-01Z", "2024-01-02+14:00", "2023-02-30", "12024-01-01", "2024-01-01+14:30"),
  ...typed("dateTime", "2024-01-01T00:00:00Z", "2024-01-01T01:00:00+01:00", "2023-12-31T24:00:00"),
  ...typed("dateTime", "2024-01-01T00:00:00.0000001Z", "2024-01-01T00:00:00.25Z", "1969-12-31T23:59:59.9999Z"),
  ...typed("time", "10:00:00"),
];
const STRINGS = [
  '""',
  '"x"',
  '"ask"',
  '"AS\u212a me"',
  '"é"',
  '"\uE000"',
  '"😀"',
  '"a\\u0000ask"',
  '"1"',
  '"en"',
  '"%_"',
];
const OTHERS = [
  '"x"@en',
  '"x"@en-gb',
  '"x"@en--rtl',
  '"Ask"@de',
  "true",
  "false",
  ...typed("boolean", "1"),
  '"x"^^:t',
  '"y"^^:t',
];
const FAMILIES = [NUMBERS, NUMBERS, MOMENTS, STRINGS, OTHERS, TRIPLES];
const VARIABLES = ["?v", "?w", "?x", "?y", "?z"];

/** Makes data and queries over one small vocabulary, so that patterns match often. `below(n)` is the source of chance. */
export function generator(below) {
  const pick = (items) => items[below(items.length)];
  const any = (...makers) => pick(makers)();
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const maybe = (odds, make) => (below(odds) === 0 ? make() : "");
  const favourites = pick(FAMILIES);
  const value = () => pick(below(2) ? favourites : pick(FAMILIES));
  const node = () => (below(12) ? pick(NODES) : ":absent");
  const constant = () => (below(3) ? value() : node());
  const variable = () => pick(VARIABLES);
  let made = 0;

  function statement() {
    const blank = () => `_:b${below(2)}`;
    const subject = below(8) ? pick(NODES) : blank();
    const triple = `${subject} ${pick(PREDICATES)} ${any(
      value,
      value,
      value,
      () => pick(NODES),
      () => pick(NODES),
      blank,
    )} .`;
    return below(2) ? triple : `${pick(GRAPHS)} { ${triple} }`;
  }

  function path(depth) {
    if (depth === 0) return below(8) ? pick(PREDICATES) : pick(["!:p", "!(:q|^:r)", ":absent"]);
    const inner = () => path(below(depth));
    const repeated = () => `(${inner()})${pick(["*", "+", "?"])}`;
    return any(
      repeated,
      repeated,
      () => `^(${inner()})`,
      () => `(${inner()}${pick(["/", "|"])}${inner()})`,
    );
  }

  function triple() {
    const subject = below(6) ? pick(VARIABLES.slice(0, 3)) : node();
    if (below(6) === 0) return `${subject} ${path(1 + below(3))} ${below(4) ? variable() : constant()} .`;
    const quoted = () => `<<( ${any(variable, node)} ${any(variable, () => ":p")} ${variable()} )>>`;
    const object = below(5) ? variable() : any(node, node, value, quoted);
    return `${subject} ${below(6) ? pick(PREDICATES) : variable()} ${object} .`;
  }

  function term(depth) {
    if (depth <= 0) return below(3) ? variable() : constant();
    const inner = () => term(depth - 1);
    return any(
      inner,
      variable,
      () => `(${inner()} ${pick(["+", "-", "*", "/"])} ${inner()})`,
      () =>
        `${pick(["STR", "STR", "LANG", "DATATYPE", "LCASE", "UCASE", "STRLEN", "ABS", "YEAR", "MONTH", "DAY", "OBJECT"])}(${inner()})`,
      () => `COALESCE(${inner()}, ${inner()})`,
      () => `IF(${test(depth - 1)}, ${inner()}, ${inner()})`,
    );
  }

  function test(depth) {
    const text = () =>
      any(
        variable,
        () => `${pick(["STR", "LCASE", "LANG"])}(${variable()})`,
        () => `UCASE(STR(${variable()}))`,
      );
    const comparison = (left, right) => () => `(${left()} ${pick(["=", "=", "!=", "<", ">", "<=", ">="])} ${right()})`;
    const simple = [
      comparison(variable, constant),
      comparison(variable, value),
      comparison(variable, variable),
      comparison(
        () => term(1),
        () => term(below(2)),
      ),
      comparison(text, () => pick(STRINGS)),
      () => `${pick(["BOUND", "isIRI", "isBlank", "isLiteral", "isNumeric", "isTriple"])}(${variable()})`,
      () => `sameTerm(${variable()}, ${term(0)})`,
      () => `(${variable()} ${pick(["IN", "NOT IN"])} (${some(0, 3, constant).join(", ")}))`,
      () =>
        `${pick(["CONTAINS", "STRSTARTS", "STRENDS"])}(${text()}, ${below(4) ? pick([...STRINGS, '"k"']) : text()})`,
      () =>
        `REGEX(${text()}, "${pick(["ask", "^as", "^ask$", "asx?", "as|x", "as(", "."])}"${maybe(2, () => ', "i"')})`,
      () => `LANGMATCHES(LANG(${variable()}), "${pick(["*", "EN", "en-gb", ""])}")`,
      () => `(${variable()})`,
    ];
    if (depth <= 0 || below(3) === 0) return any(...simple);
    return any(
      () => `(!${test(depth - 1)})`,
      () => `(!${test(0)})`,
      () => `(${test(depth - 1)} ${pick(["&&", "||", "||"])} ${test(depth - 1)})`,
      () => `(${pick(["", "NOT "])}EXISTS ${group(depth - 1)})`,
    );
  }

  function group(depth) {
    const inner = () => group(below(depth));
    const values = () => {
      const names = [...new Set(some(1, 2, variable))];
      const row = () => `(${names.map(() => any(node, node, value, () => "UNDEF")).join(" ")})`;
      return `VALUES (${names.join(" ")}) { ${some(0, 4, row).join(" ")} }`;
    };
    const filter = () => `FILTER ${test(Math.min(2, depth + 1))}`;
    const nested = [
      () => `OPTIONAL ${inner()}`,
      () => `OPTIONAL ${inner()}`,
      () => `MINUS ${inner()}`,
      () => `${inner()} UNION ${inner()}`,
      () =>
        `GRAPH ${any(
          variable,
          () => "?g",
          () => "?g",
          () => pick([...GRAPHS, ":absent"]),
        )} ${inner()}`,
      () => `{ ${select(depth - 1, false)} }`,
      () => `{ ${inner()} { SELECT (${term(below(3))} AS ?n${++made}) ${inner()} } BIND(?n${made} AS ?u${made}) }`,
      () =>
        `{ ${pick(VARIABLES.slice(0, 2))} ${pick(PREDICATES)} ?x BIND(${term(below(3))} AS ${pick(["?y", "?z"])}) }`,
      inner,
    ];
    const part = () => (depth > 0 && below(3) ? any(...nested) : any(triple, triple, filter, filter, values));
    return `{ ${below(6) ? triple() : ""} ${some(0, depth > 0 ? 2 : 1, part).join(" ")} }`;
  }

  function aggregate() {
    const of = (name) => `${name}(${maybe(4, () => "DISTINCT ")}${term(below(4) ? 0 : 1)})`;
    // How floating-point numbers add up, and what GROUP_CONCAT puts first, depends on the order of the rows.
    const exact = (sum) => `IF(DATATYPE(${sum}) IN (xsd:float, xsd:double), DATATYPE(${sum}), ${sum})`;
    return any(
      () => pick(["COUNT(*)", "COUNT(*)", "COUNT(DISTINCT *)"]),
      () => of(pick(["COUNT", "MIN", "MAX"])),
      () => exact(of(pick(["SUM", "AVG"]))),
      () => `STRLEN(${of("GROUP_CONCAT")})`,
    );
  }

  function select(depth, isTop) {
    const isGrouped = below(4) === 0;
    const [result, ...others] = [...new Set(some(1, 5, variable))];
    const keys = others.slice(0, 2);
    const names = isGrouped ? [...keys, isTop || below(2) ? `?n${++made}` : "?g"] : [result, ...others, "?g"];
    const where = group(depth);
    const total = where.includes("?g") && isGrouped ? `?n${++made}` : names.at(-1);
    if (isGrouped) names[names.length - 1] = total;
    const head = isGrouped ? `${keys.join(" ")} (${aggregate()} AS ${total})` : names.join(" ");
    const from = () => `FROM ${pick(["", "", "NAMED "])}${pick([...GRAPHS, ":absent"])}`;
    const dataset = isTop ? maybe(5, () => some(1, 5, from).join(" ")) : "";
    const grouping =
      isGrouped && keys.length > 0 ? `GROUP BY ${keys.join(" ")} ${maybe(3, () => "HAVING (COUNT(*) > 1)")}` : "";
    const order = maybe(isTop ? 3 : 4, () => {
      const first = isGrouped ? "" : maybe(4, () => `DESC(${term(1)})`);
      const byValue = names.map((name) => `${pick(["ASC", "DESC"])}(${name})`);
      // Equal values tie, so their spellings must decide if the answer is to be one.
      const bySpelling = names.map((name) => `STR(${name}) DATATYPE(${name})`);
      const slice = isTop && below(2) ? "" : `LIMIT ${below(8)} OFFSET ${below(2)}`;
      return `ORDER BY ${[first, ...byValue, ...bySpelling].join(" ")} ${slice}`;
    });
    return `SELECT ${maybe(4, () => "DISTINCT")} ${head} ${dataset} ${where} ${grouping} ${order}`;
  }

  return {
    document: (size) => some(size, size, statement).join("\n"),
    query: () => select(below(4), true),
    /** Patterns that only a filter ties together, or to a few terms. */
    equalityQuery() {
      const tie = () =>
        any(
          () => `${pick(["?v", "?x"])} = ${pick(["?w", "?y"])}`,
          () => `?y = ?x`,
          () => `sameTerm(${pick(["?w", "?y"])}, ${pick(["?v", "?x"])})`,
          () => `${variable()} IN (${some(1, 4, constant).join(", ")})`,
          () => `${variable()} = ${node()} || ${node()} = ${variable()}`,
        );
      const pattern = `?v ${pick(PREDICATES)} ?x . ?w ${pick(["?p", ":q", ":p*"])} ?y ${maybe(2, () => group(1))}`;
      return `SELECT * { ${maybe(3, () => `${triple()} OPTIONAL`)} { { ${pattern} ${some(1, 2, () => `FILTER(${tie()})`).join(" ")} } } }`;
    },
    /** One expression on each object, or each pair of them, which patterns at random would seldom reach. */
    expressionQuery() {
      const condition = test(0).replace(/\?[vwz]/g, () => pick(["?x", "?y"]));
      const pattern = `?s ?p ?x ${condition.includes("?y") ? ". ?t :p ?y" : ""}`;
      return `SELECT * { ${pattern} FILTER ${pick([condition, `(!${condition})`])} }`;
    },
  };
}

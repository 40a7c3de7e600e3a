import { read } from "@quadlog/rdf-core";

const XSD = "http://www.w3.org/2001/XMLSchema#";
export const EX = "https://example.org/";

/** Every kind of term, in spellings that a store must not tidy. Each is in canonical N-Triples. */
export const TERMS = {
  iri: `<${EX}caf%C3%A9/café#frag>`,
  empty: '""',
  escapes: '"tab\\t line\\n return\\r quote\\" backslash\\\\ nul\\u0000"',
  astral: '"😀 𝒳"',
  composed: '"caf\u00e9"',
  decomposed: '"cafe\u0301"',
  language: '"colour"@en-gb',
  rightToLeft: '"مرحبا"@ar--rtl',
  leftToRight: '"hello"@en--ltr',
  zeros: `"007"^^<${XSD}int>`,
  plus: `"+7"^^<${XSD}integer>`,
  huge: `"123456789012345678901234567890"^^<${XSD}integer>`,
  decimal: `"7.0"^^<${XSD}decimal>`,
  double: `"1.0E3"^^<${XSD}double>`,
  notANumber: `"NaN"^^<${XSD}double>`,
  boolean: `"1"^^<${XSD}boolean>`,
  time: `"1843-10-01T12:00:00.500+01:00"^^<${XSD}dateTime>`,
  date: `"-0044-03-15"^^<${XSD}date>`,
  illTyped: `"seven"^^<${XSD}integer>`,
  ownType: `"x y"^^<${EX}type>`,
  tripleTerm: `<<( <${EX}ada> <${EX}said> <<( <${EX}engine> <${EX}cards> "007"^^<${XSD}int> )>> )>>`,
};

const trig = (text) => read(`PREFIX ex: <${EX}> PREFIX people: <${EX}people/> ${text}`, { format: "trig" });

/** Makes a history with every action, named graphs, blank nodes, a revert, a big change, tags and views. */
export async function writeHistory(repository) {
  const commit = (message, changes, options) => repository.commit(changes, { message, author: "Editor", ...options });
  const terms = Object.entries(TERMS).map(([name, term]) => `ex:terms ex:${name} ${term} .`);
  await commit(
    "Every kind of term",
    { add: trig(`${terms.join(" ")} ex:terms ex:mistake 0 .`) },
    { sources: ["terms.ttl"] },
  );
  await commit(
    'People, "quoted"\n\nWith a body, and ünïcode.',
    {
      add: trig(`
        ex:ada ex:name "Ada" ; ex:note "The analytical engine weaves patterns"@en ; ex:born 1815 ;
          ex:address [ ex:city "London" ; ex:rooms ( 1 2 ) ] ; ex:claims <<( _:someone ex:name "Anon" )>> .
        _:someone ex:knows _:other . _:other ex:knows _:someone .
        ex:drafts { ex:ada ex:name "A. A. L." . ex:engine ex:note "A difference engine, soon removed" . }
        _:graph { ex:engine ex:maker _:someone . }`),
    },
    { author: "Édith <editor@example.org>", metadata: `<urn:quadlog:commit:self> <${EX}ticket> 42 .` },
  );
  await repository.tag("v1.0");
  await commit("Update, replace and remove", {
    update: trig('ex:ada ex:name "Ada Lovelace" .'),
    replace: trig("ex:drafts { ex:engine ex:wheels 31 . }"),
    remove: trig("ex:ada ex:born 1815 . ex:terms ex:mistake 0 ."),
  });
  const many = Array.from({ length: 60 }, (_, n) => `people:p${n} ex:number ${n} .`);
  await commit("More than fits into a remote store's entry", { add: trig(`ex:crowd { ${many.join(" ")} }`) });
  await repository.revert("HEAD", { author: "Editor" });
  await repository.update(
    `PREFIX ex: <${EX}> DELETE WHERE { ex:ada ex:address ?a . ?a ex:city ?c } ; INSERT DATA { ex:ada ex:born 1815 }`,
    { message: "Delete a blank node's statements, and insert one again", author: "Editor" },
  );
  await repository.tag("release/2");
  await repository.views.save("named", {
    description: "Who has a name",
    text: `SELECT ?who { ?who <${EX}name> ?name }`,
    parameters: [{ name: "name", type: "string", default: "Ada Lovelace" }],
  });
  await repository.views.save("forget", { text: `DELETE WHERE { ?who <${EX}born> ?year }` });
}

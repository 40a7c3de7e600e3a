import { literal, parse, quad, serialize } from "@quadlog/rdf-core";
import { collect } from "@quadlog/test-support";
import { describe, expect, it } from "vitest";
import { data, ex, expectSame, prefixes } from "./changeset.fixture.js";
import { Changeset, changesetFromRdf, diff, EffectiveChangeset, renderChanges } from "./index.js";

const intent = (changes, options = {}) => Changeset.from(changes, { prefixes, ...options });
const exact = (changes) => EffectiveChangeset.from(changes, { prefixes });

describe("a changeset", () => {
  it("is built from text, quads or a diff, with triples in the target graph", () => {
    const changeset = intent(
      { add: ":a :p 1 . :h { :a :p 2 }", remove: quad(ex("b"), ex("p"), ex("c")) },
      { graph: ex("g") },
    );
    expectSame(changeset.inserts, ":g { :a :p 1 } :h { :a :p 2 }");
    expectSame(changeset.deletes, ":g { :b :p :c }");
    const fromDiff = Changeset.from(diff(":a :p 1, 2 .", ":a :p 2, 3 .", { prefixes }));
    expectSame(fromDiff.add, ":a :p 3 .");
    expectSame(fromDiff.remove, ":a :p 1 .");
  });

  it.each([
    [{}, /empty/, ""],
    [{ add: ":a :p 1, 2 .", remove: ":a :p 2 ." }, /both inserted and removed/, ":a :p 2 ."],
    [{ add: ":a :p [ :q 1 ] .", remove: ":a :p [ :q 1 ] ." }, /both inserted and removed/, ":a :p [ :q 1 ] ."],
    [{ update: ":a :p 1 .", replace: ":a :p 1 ." }, /both update and replace/, ":a :p 1 ."],
    [{ add: ":a :q 1 . :b :q 1 .", replace: ":a :p 2 ." }, /subject of replace is also in add/, ":a :q 1 ."],
    [{ update: ":a :q 1 .", replace: ":a :p 2 ." }, /subject of replace is also in update/, ":a :q 1 ."],
    [{ add: ":a :p 1 ; :q 1 .", update: ":a :p 2 ." }, /subject and predicate of update/, ":a :p 1 ."],
  ])("is invalid, and lists the statements at fault: %j", (changes, reason, atFault) => {
    expect.assertions(2);
    try {
      intent(changes);
    } catch (error) {
      expect(error).toMatchObject({ code: "invalid-changeset", message: expect.stringMatching(reason) });
      expect(error.details).toHaveLength(data(atFault).size);
      expectSame(error.faults[0].statements, atFault);
    }
  });

  it("holds its rules per graph, and may be empty if allowed", () => {
    expect(intent({ add: ":g { :a :p 1 }", replace: ":a :p 2 ." }).inserts.size).toBe(2);
    expect(intent({}, { allowEmpty: true }).isEmpty).toBe(true);
  });

  it("refuses a misspelt action, and what is not RDF", () => {
    expect(() => intent({ ad: ":a :p 1 ." })).toThrow(/"ad" is not an action/);
    expect(() => intent({ add: quad(literal("x"), ex("p"), ex("o")) })).toThrow(/subject/);
    expect(() => intent({ add: ":a :p 1 ." }).mapGraphs(() => literal("g"))).toThrow(/graph's name/);
  });

  it("moves statements to their later action in an update", () => {
    const updated = Changeset.update(
      intent({ add: ":a :p 1 . :b :p 2 .", remove: ":c :p 3 ." }),
      { remove: ":a :p 1 .", replace: ":c :p 3 ." },
      { prefixes },
    );
    expectSame(updated.add, ":b :p 2 .");
    expectSame(updated.remove, ":a :p 1 .");
    expectSame(updated.replace, ":c :p 3 .");
  });

  it("inverts, and is extracted from among other options", () => {
    const [changeset, rest] = Changeset.extract(
      { update: ":a :p 1 .", remove: ":b :p 2 .", message: "m" },
      { prefixes },
    );
    expect(rest).toEqual({ message: "m" });
    expectSame(changeset.invert().remove, ":a :p 1 .");
    expectSame(changeset.invert().add, ":b :p 2 .");
  });
});

describe("an effective changeset", () => {
  it("keeps each statement's action in a merge, and cancels an insert against a delete", () => {
    const merged = EffectiveChangeset.merge([
      exact({ update: ":a :p 2 .", overwrite: ":a :p 1 .", add: ":b :p 1 ." }),
      exact({ replace: ":a :q 3 .", overwrite: ":a :p 2 ." }),
    ]);
    expect([merged.add.size, merged.update.size, merged.replace.size]).toEqual([1, 0, 1]);
    expectSame(merged.overwrite, ":a :p 1 .");
  });

  it("is limited to resources with their blank nodes, or to graphs", () => {
    const changeset = exact({ add: ":a :p _:x . _:x :q 1 . :b :p :a .", remove: ":g { :a :p 2 }" });
    expectSame(changeset.limit({ resources: [ex("a")] }).inserts, ":a :p [ :q 1 ] .");
    expect(changeset.limit({ graphs: [ex("g")] }).graphs()).toEqual([ex("g")]);
    expect(changeset.limit()).toBe(changeset);
  });

  it("refuses a statement in two actions", () => {
    expect(() => exact({ add: ":a :p 1 .", overwrite: ":a :p 1 ." })).toThrow(/both add and overwrite/);
  });
});

describe("the RDF form", () => {
  const gno = "PREFIX gno: <https://w3id.org/gno#>";

  it("is Gno's for one target graph", () => {
    const changeset = intent(
      { add: ":a :p 1 .", update: ":b :p 2 .", replace: ":c :p 3 .", remove: ":d :p 4 ." },
      { graph: ex("g") },
    );
    const form = `${gno} gno:Addition { :a :p 1 } gno:Update { :b :p 2 } gno:Replacement { :c :p 3 } gno:Removal { :d :p 4 }`;
    expectSame(changeset.toRdf({ graph: ex("g") }), form);
    expectSame(changesetFromRdf(data(form), { graph: ex("g") }).replace, ":g { :c :p 3 }");
    expect(changesetFromRdf(data(`${gno} gno:Overwrite { :a :p 1 }`)).kind).toBe("exact");
  });

  it("holds several graphs, the labels and the exactness through a document", async () => {
    const changeset = exact({ add: ":a :p _:x . :g { _:x :q 1 } _:h { :b :p 2 }", remove: ":g { :c :p 3 }" });
    for (const graph of [undefined, ex("g")]) {
      const text = await serialize(changeset.toRdf({ graph }), { labels: "keep" });
      const back = changesetFromRdf(parse(text, { labels: "keep" }), { graph });
      expect([back.kind, [...back.add.keys()], [...back.remove.keys()]]).toEqual([
        "exact",
        [...changeset.add.keys()],
        [...changeset.remove.keys()],
      ]);
    }
  });

  it("refuses statements that belong to no action", () => {
    expect(() => changesetFromRdf(data(`${gno} gno:Addition { :a :p 1 } gno:Adition { :a :p 2 }`))).toThrow(
      /belong to no action/,
    );
    expect(() => changesetFromRdf(data(":a :p 1 ."))).toThrow(/belong to no action/);
  });
});

describe("a rendering", () => {
  const changeset = exact({ update: ":a :n 2 .", overwrite: ":a :n 1 .", add: ':g { :b :n "x\\n- y" }' });
  const render = async (format) => (await collect(renderChanges(changeset, { format, prefixes }))).join("");

  it("as Turtle marks each statement, and is TriG without the marks", async () => {
    const text = await render("turtle");
    expect(text.match(/^[+-].*/gm).map((line) => line.replace(/ +/g, " "))).toEqual([
      "- :n 1 ;",
      "+ :n 2 .",
      '+ :n "x\\n- y" .',
    ]);
    expectSame(parse(text.replace(/^[+-]/gm, "")), ':a :n 1, 2 . :g { :b :n "x\\n- y" }');
  });

  it("as stat counts by graph", async () => {
    expect(await render("stat")).toBe(" default graph | +1 -1\n :g            | +1 -0\n2 inserted, 1 deleted\n");
  });
});

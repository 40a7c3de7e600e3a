import assert from "node:assert/strict";
import { scanStatements, sync } from "@quadlog/changeset";
import { blankNodesIn, Dataset, namedNode, quadToKey, termToText } from "@quadlog/rdf-core";
import { matches } from "@quadlog/rdf-core/internal";
import { CommitProcessor } from "../processor/commit-processor.js";
import type { StoreLimit } from "../store/store.js";
import { assertSame, gather, prefixes, type StoreTrial, statements } from "./store-trial.js";

type Check = (trial: StoreTrial) => Promise<void>;

const SAMPLES: Record<StoreLimit | "ordinary terms", string> = {
  "ordinary terms": String.raw`:a :int "007"^^xsd:int ; :decimal 1.50 ; :double 1.23456789012e0 ; :big 123456789012345678 ;
    :time "2020-01-01T00:00:00+00:00"^^xsd:dateTime ; :flag "1"^^xsd:boolean ; :own "x"^^:type ;
    :text "", "x", "hi"@en-GB, "a \"b\" \\ \n \t } # é 😀" ; :link <http://example.org/é?a=1#b> .`,
  "equal-values": ':a :p "007"^^xsd:int, 7, 2.50, 2.5 .',
  "ill-typed-literals": ':a :p "seven"^^xsd:integer, "2020-13-45"^^xsd:date .',
  "control-characters": String.raw`:a :p "a\u0000b\u0001\r" .`,
  "base-directions": ':a :p "x"@ar--rtl, "x"@ar .',
  "triple-terms": ':a :p <<( _:b :q <<( :c :r "x y"@en )>> )>> . _:b :n 1 .',
  "blank-graph-names": ":a :p _:g . _:g { :b :q 1 }",
};

function holdsOrRefuses(limit: string, trig: string): Check {
  return async (trial) => {
    if ((trial.store.cannotHold as readonly string[]).includes(limit)) {
      await assert.rejects(trial.commit({ add: trig }), { code: "unsupported-term" });
      assert.deepEqual(await trial.ordinals(), []);
      return trial.holds("");
    }
    await trial.commit({ add: trig });
    await trial.holds(trig);
    assert.equal((await trial.commit({ add: trig })).changed, false);
    await trial.commit({ remove: trig });
    await trial.holds("");
    await trial.holds(trig, 1);
  };
}

const MIXED = ':a :p :b, "x" ; :q :a . :b :p :a . :g { :a :p :b . :b :q "x" } :h { :a :q :g }';

export const dataContract: Record<string, Check> = {
  ...Object.fromEntries(
    Object.entries(SAMPLES).map(([limit, trig]) => [
      `keeps ${limit} exactly, or declares and refuses them`,
      holdsOrRefuses(limit, trig),
    ]),
  ),

  async "takes a language tag in any case, and xsd:string, for the same term"(trial) {
    await trial.commit({ add: ':a :p "hi"@en-GB, "x" .' });
    await trial.commit({ remove: ':a :p "hi"@en-gb, "x"^^xsd:string .' });
    await trial.holds("");
  },

  async "matches every pattern and prefix, at the head and in the past"(trial) {
    await trial.commit({ add: MIXED });
    await trial.commit({ replace: ":a :r 1 . :g { :b :r 2 }" });
    const second = ":a :r 1 . :b :p :a . :g { :a :p :b . :b :r 2 } :h { :a :q :g }";
    for (const [index, trig] of [MIXED, second].entries()) {
      await using snapshot = await trial.store.snapshot(index + 1);
      const all = statements(trig);
      for (const sample of statements(':a :p :b . :g { :b :q "x" } :nowhere { :a :p :b }')) {
        const terms = [sample.subject, sample.predicate, sample.object, sample.graph];
        for (let mask = 0; mask < 16; mask++) {
          const [s, p, o, g] = terms.map((term, place) => (mask & (1 << place) ? term : null));
          const found = await gather(snapshot.match(s, p, o, g));
          assert.deepEqual(
            found.map(quadToKey).sort(),
            all
              .filter((one) => matches(one, s, p, o, g))
              .map(quadToKey)
              .sort(),
          );
        }
        for (const fields of [1, 2, 3, 4]) {
          const prefix = quadToKey(sample).split("\t", fields).join("\t");
          const expected = all.map(quadToKey).filter((key) => `${key}\t`.startsWith(`${prefix}\t`));
          assert.deepEqual([...(await scanStatements(snapshot, [prefix])).keys()], expected.sort());
        }
      }
    }
  },

  async "lists a graph while it holds a statement"(trial) {
    await trial.commit({ add: MIXED });
    await trial.commit({ remove: ":h { :a :q :g } :b :p :a ." });
    const sizes = async (ordinal: number) => {
      await using snapshot = await trial.store.snapshot(ordinal);
      return Object.fromEntries((await snapshot.graphs()).map(({ name, size }) => [name.value.slice(-1), size]));
    };
    assert.deepEqual([await sizes(0), await sizes(1), await sizes(2)], [{}, { "": 4, g: 2, h: 1 }, { "": 3, g: 2 }]);
  },

  async "finds the statements that mention a blank node, across graphs"(trial) {
    const group = ":a :p _:x . _:x :q 1 . :g { :b :r _:x }";
    await trial.commit({ add: `${group} :c :p [ :q 2 ] .` });
    await using snapshot = await trial.store.snapshot();
    const nodes = (await gather(snapshot.match(namedNode(`${prefixes[""]}a`)))).flatMap(blankNodesIn);
    assertSame(new Dataset(await gather(snapshot.mentioning(nodes))), group);
  },

  async "leaves equal blank nodes alone in a sync, and overwrites their descriptions"(trial) {
    const processor = new CommitProcessor({ store: trial.store, onNoChange: "skip" });
    const counts = async (trig: string) => {
      const { changeset } = await processor.commit(sync(trig, { prefixes }));
      return [changeset.inserts.size, changeset.deletes.size];
    };
    const document = ":a :p [ :v 1 ], [ :v 2 ] .";
    assert.deepEqual(
      [await counts(document), await counts(document), await counts(`${document} :b :p [ :v 0 ] .`)],
      [
        [4, 0],
        [0, 0],
        [2, 0],
      ],
    );
    await trial.commit({ update: ":a :p [ :v 2 ], ( 3 ) ." });
    await trial.holds(":a :p [ :v 2 ], ( 3 ) . :b :p [ :v 0 ] .");
  },

  async "takes a change of many statements in two graphs, and takes it back"(trial) {
    const triples = Array.from({ length: 7500 }, (_, n) => `:s${n} :p "${n}" .`).join("\n");
    const trig = `${triples} :g { ${triples} }`;
    await trial.commit({ add: trig });
    await trial.holds(trig);
    const { changeset } = await trial.commit({ remove: trig });
    assert.deepEqual(changeset.graphs().map(termToText), ["", `<${prefixes[""]}g>`]);
    await trial.holds("");
    assert.deepEqual(await trial.store.check(), []);
  },
};

import { quadToText } from "@quadlog/rdf-core";
import { expect, it } from "vitest";
import { data, EX, prefixes } from "../engine.fixture.js";
import { update } from "../index.js";

async function change(trig, text, options = {}) {
  const { inserts, deletes } = await update(data(trig), text, { prefixes, ...options });
  const lines = (sign, statements) => [...statements].map((it) => sign + quadToText(it).replaceAll(EX, ""));
  return [...lines("+", inserts), ...lines("-", deletes)];
}

it("lets later operations see earlier ones, and keeps only the net change", async () => {
  const text = `INSERT DATA { :a :p :b, :c } ; DELETE DATA { :a :p :gone, :never } ;
    INSERT { ?o :q ?s } WHERE { ?s :p ?o } ; DELETE WHERE { :a :p :c }`;
  expect(await change(":a :p :b, :gone .", text)).toEqual(["+<b> <q> <a> .", "+<c> <q> <a> .", "-<a> <p> <gone> ."]);
  expect(await change(":a :p :b .", "DELETE { ?s ?p ?o } INSERT { ?s ?p ?o } WHERE { ?s ?p ?o }")).toEqual([]);
});

it("does not match its own changes, in the first operation or a later one", async () => {
  const grow = "INSERT { ?o :p :z } WHERE { ?s :p ?o }";
  expect(await change(":a :p :b .", grow)).toEqual(["+<b> <p> <z> ."]);
  expect(await change("", `INSERT DATA { :a :p :b } ; ${grow}`)).toEqual(["+<a> <p> <b> .", "+<b> <p> <z> ."]);
});

it("makes fresh blank nodes each time", async () => {
  const [first, second] = [
    await change("", "INSERT DATA { _:x :p :a }"),
    await change("", "INSERT DATA { _:x :p :a }"),
  ];
  expect(first).not.toEqual(second);
});

it("loads through the fetcher, and nothing of a document that fails", async () => {
  const fetcher = {
    *load(iri) {
      yield* data(":a :p :b .");
      if (iri.endsWith("broken")) throw new Error("cut off");
    },
  };
  expect(await change("", "LOAD :doc INTO GRAPH :g", { fetcher })).toEqual(["+<a> <p> <b> <g> ."]);
  expect(await change("", "LOAD SILENT :broken", { fetcher })).toEqual([]);
  await expect(change("", "LOAD :broken", { fetcher })).rejects.toMatchObject({ code: "load-failed" });
});

it("neither copies nor clears a graph that may not be read", async () => {
  const options = { mayRead: (graph) => graph.value !== `${EX}g` };
  expect(await change(":g { :a :p :b }", "COPY SILENT :g TO :h ; CLEAR ALL", options)).toEqual([]);
});

it.each([
  ["LOAD :doc", "fetch-refused"],
  ["COPY :typo TO :g", "graph-not-found"],
  ["CREATE GRAPH :g", "graph-exists"],
  ["DELETE DATA { :a :p _:x }", "syntax"],
  ["SELECT * {}", "wrong-form"],
])("refuses %s", (text, code) => expect(change(":g { :a :p :b }", text)).rejects.toMatchObject({ code }));

import { isQuadlogError, QuadlogError } from "@quadlog/rdf-core";
import { HttpError } from "@quadlog/sparql-client";
import { locate, type StoreAddress } from "./adapters/address.js";
import type { Connection } from "./connection.js";
import { readState } from "./history/state.js";
import { discard, revoke } from "./write/swap.js";
import { awaitTurn } from "./write/transaction.js";
import { block } from "./write/update-text.js";

/** Makes the dataset whose lack caused `failure`. Any other failure is thrown again. */
export async function createDataset(connection: Connection, address: StoreAddress, failure: unknown): Promise<void> {
  const { adapter, timeout } = connection;
  const { root, auth } = locate(adapter, address);
  // Fuseki answers a POST to a dataset that it lacks with 405.
  const isMissing = failure instanceof HttpError && (failure.status === 404 || failure.status === 405);
  if (!isMissing || !adapter.creation || !root) throw failure;

  const { url, form } = adapter.creation(root);
  const secret =
    auth &&
    (auth.type === "bearer"
      ? `Bearer ${auth.token}`
      : `Basic ${Buffer.from(`${auth.username}:${auth.password}`).toString("base64")}`);
  const signal = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
  const response = await fetch(url, {
    method: "POST",
    body: new URLSearchParams(form),
    headers: secret ? { authorization: secret } : {},
    redirect: "manual",
    signal,
  }).catch((cause: unknown) => {
    const [code, when] = signal?.aborted ? ["time-limit", ` within ${timeout} ms`] : ["connection-failed", ""];
    throw new QuadlogError(code, `the store has no such dataset, and did not answer a request to make it${when}`, {
      cause,
      hint: "Try again, or make it with the store's own tools.",
    });
  });
  await response.body?.cancel();
  if (!response.ok) {
    throw new QuadlogError(
      "missing-dataset",
      `the store has no such dataset, and refused to make it (${response.status})`,
      {
        cause: failure,
        hint: "Check its name, or make it with the store's own tools.",
      },
    );
  }
  await readState(connection);
}

/** The history goes last, so that a teardown that is interrupted can be run again. */
export async function removeGraphs(connection: Connection, keepData: boolean): Promise<void> {
  const { layout } = connection;
  const state = await awaitTurn(connection).catch((error: unknown) => {
    if (keepData && isQuadlogError(error, "store-corrupt")) return undefined;
    throw error;
  });
  if (state && state.version > 0) {
    await revoke(connection, state);
    await discard(connection, (await readState(connection)).abandoned);
  }
  for (const [name] of keepData ? [] : (state?.graphs ?? [])) {
    const graph = connection.target(name, "delete");
    // DROP DEFAULT means every graph to some stores, and others lack it.
    const isOwnDefault = name === "" && !connection.standIn;
    await connection.update(
      isOwnDefault ? `DELETE WHERE { ${block(graph, ["?s ?p ?o"])} }` : `DROP SILENT GRAPH ${graph}`,
    );
  }
  await connection.update(`DROP SILENT GRAPH ${layout.index}`, `DROP SILENT GRAPH ${layout.history}`);
}

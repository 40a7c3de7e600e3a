import { parentPort } from "node:worker_threads";
import { isQuadlogError, quadFromKey, quadToKey, statementFault } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import { failure, reason } from "./eye/reason.js";
import type { Derived, Job, Refusal } from "./job.js";
import { Unfolding } from "./n3/unfold.js";

// The glue around Prolog would run scripts and fetch with these. The driver also removes the predicates that ask it to.
Object.assign(globalThis, { eval: undefined, fetch: undefined });

async function work({ document, data, base }: Job): Promise<Derived | Refusal> {
  try {
    const unfolding = new Unfolding();
    const derived = { statements: [] as string[], notRdf: [] as string[] };
    for (const triple of await reason(document, data.map(quadFromKey), base)) {
      const parts = unfolding.statementsOf(triple);
      const isRdf = parts.every((part) => part.graph.termType === "DefaultGraph" && !statementFault(part));
      for (const part of parts) (isRdf ? derived.statements : derived.notRdf).push(quadToKey(part));
    }
    return derived;
  } catch (error) {
    const { code, message, hint, details } = isQuadlogError(error) ? error : failure(messageOf(error));
    return { code, message, hint, details };
  }
}

parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await work(job)));

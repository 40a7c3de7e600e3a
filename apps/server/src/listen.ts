import { QuadlogError } from "@quadlog/rdf-core";
import { messageOf } from "@quadlog/rdf-core/internal";
import type { FastifyInstance } from "fastify";

export interface ListenOptions {
  /** 7070 by default. 0 picks a free one. */
  readonly port?: number;
  /** 127.0.0.1 by default. */
  readonly host?: string;
}

export interface RunningServer extends AsyncDisposable {
  /** Without a last slash. */
  readonly url: string;
  /** Finishes running commits first. */
  close(): Promise<void>;
}

/** Listens once `check` has passed, so that a fault in the set-up stops the start and not the first request. */
export async function listen(
  app: FastifyInstance,
  { port = 7070, host = "127.0.0.1" }: ListenOptions,
  check?: () => Promise<unknown>,
): Promise<RunningServer> {
  const close = () => app.close().then(() => {});
  try {
    await check?.();
    const url = await app.listen({ port, host }).catch((cause: unknown) => {
      throw new QuadlogError("cannot-listen", `cannot listen on port ${port}: ${messageOf(cause)}`, {
        hint: "Choose another port, or 0 for a free one.",
        cause,
      });
    });
    return { url, close, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}

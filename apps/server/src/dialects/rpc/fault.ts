import type { FastifyBaseLogger } from "fastify";
import { problemOf } from "../../http/problem.js";

/** JSON-RPC's own codes, which XML-RPC servers use by convention too. */
export const FAULTS = { parse: -32700, request: -32600, method: -32601, parameters: -32602 } as const;

/** A call that is wrong as a call. */
export class RpcFault extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Fault {
  readonly code: number;
  readonly message: string;
  readonly data?: { readonly code: string };
}

export type Call = (method: string, parameters: unknown) => Promise<unknown>;

/** A failed operation has the status and the problem document that its own route would answer with. */
export function faultOf(error: unknown, log: FastifyBaseLogger): Fault {
  if (error instanceof RpcFault) return { code: error.code, message: error.message };
  const { status, detail, ...data } = problemOf(error, log);
  return { code: status, message: detail, data };
}

import { z } from "zod";
import { typeOfExtension } from "../../http/media-types.js";
import { several } from "../../http/parameters.js";
import {
  checkAccounts,
  checkRepository,
  queryHistory,
  queryStatistics,
  serverStatus,
} from "../operations/monitoring.js";
import { REPOSITORY } from "./repositories.js";
import { sendRows } from "./rows.js";
import { type Call, systemRoute } from "./system-route.js";

const status = {
  method: "GET",
  access: "admin",
  summary: "The server's status; with accounts, a check of some of their repositories",
  query: z.object({ accounts: several.optional().describe("Names, with commas between them") }),
  async handle(call: Call<{ accounts?: string[] }, unknown>) {
    const { host, caller, path, query } = call;
    // Dydra's documentation writes the parameter after an ampersand, with no question mark.
    const [extension, inPath] = path.format?.split("&accounts=") ?? [];
    const accept = extension === undefined ? undefined : typeOfExtension(extension);
    const names = (query.accounts ?? (inPath === undefined ? undefined : [inPath]))?.flatMap((list) =>
      list.split(/[, ]+/),
    );
    if (names) {
      const repositories = await checkAccounts(host, caller, names);
      return sendRows(call, { repositories }, repositories, accept);
    }
    const summary = serverStatus(host, caller);
    return sendRows(call, summary, [summary], accept);
  },
} as const;

export const monitoringRoutes = [
  systemRoute({ ...status, url: "/status" }),
  systemRoute({ ...status, url: "/status.:format" }),
  systemRoute({
    method: "GET",
    url: "/status/:account/repositories/:repository",
    access: "read",
    summary: "Whether a repository can be read",
    async handle(call) {
      const check = await checkRepository(call.host, call.caller, call.path);
      return sendRows(call, check, [check]);
    },
  }),
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/service_history`,
    access: "admin",
    summary: "The latest queries and updates, with their times",
    handle(call) {
      const queries = queryHistory(call.host, call.caller, call.path);
      return sendRows(call, { queries }, queries);
    },
  }),
  systemRoute({
    method: "GET",
    url: `${REPOSITORY}/service_statistics`,
    access: "admin",
    summary: "A summary of the latest queries' times",
    handle(call) {
      const statistics = queryStatistics(call.host, call.caller, call.path);
      return sendRows(call, statistics, [statistics]);
    },
  }),
];

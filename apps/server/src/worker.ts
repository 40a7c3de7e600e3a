import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { runJob } from "./jobs/jobs.js";
import { Network } from "./jobs/network.js";
import { failureOf } from "./pool/failure.js";
import { JobRun } from "./pool/job-run.js";
import type { FromThread, Job, ThreadSettings, ToThread } from "./pool/messages.js";
import { OpenRepositories } from "./pool/open-repositories.js";

const port = parentPort as MessagePort;
const { limits, allowFetch, cancelled } = workerData as ThreadSettings;
const repositories = new OpenRepositories(limits.openRepositories);
const network = new Network(allowFetch, limits);
const runs = new Map<number, { readonly run: JobRun; readonly ended: Promise<void> }>();

function send(message: FromThread, transfer?: ArrayBuffer[]): void {
  port.postMessage(message, transfer);
}

async function perform(id: number, job: Job, run: JobRun): Promise<void> {
  let isOpen = false;
  try {
    send(
      await repositories.use(job.location, (repository) => {
        isOpen = true;
        return runJob(job, { repository, signal: run.signal, limits, network }, (answer) => run.deliver(answer));
      }),
    );
  } catch (error) {
    send({ kind: "failure", id, failure: { ...(await failureOf(error)), isServersFault: !isOpen } });
  }
  runs.delete(id);
}

port.on("message", async (message: ToThread) => {
  switch (message.kind) {
    case "run": {
      const run = new JobRun(message.id, cancelled, send);
      return void runs.set(message.id, { run, ended: perform(message.id, message.job, run) });
    }
    case "taken":
      return runs.get(message.id)?.run.taken();
    case "cancel":
      return runs.get(message.id)?.run.cancel();
    case "forget":
      await repositories.close(message.folder);
      return send({ kind: "forgotten", id: message.id });
    case "close":
      await Promise.all(Array.from(runs.values(), ({ ended }) => ended));
      await repositories.close();
      // This ends only the thread, whatever timers a middleware has left.
      process.exit();
  }
});
send({ kind: "ready" });

import { rmSync } from "node:fs";
import { join } from "node:path";
import { Ledger } from "../ledger.mjs";
import { randomFrom } from "../random.mjs";
import { Aim, INSIDE } from "./aim.mjs";
import { ROUNDS } from "./rounds.mjs";

// Checking costs as much as the history is long, so a repository is given up after so many statements.
const STATEMENTS_A_REPOSITORY = 6000;

/**
 * Kills `count` processes, and more until `insideWrites` of them died in a write, or as many as fit in `seconds`.
 * The repositories are below `folder`, and `kinds` are the starts of the rounds' names. Throws at the first loss.
 */
export async function runKills(
  folder,
  { seed, count = 1000, seconds = Infinity, insideWrites = 0, kinds, onProgress },
) {
  const random = randomFrom(seed);
  const aim = new Aim(random);
  const lots = Object.entries(ROUNDS)
    .filter(([kind]) => kinds?.some((start) => kind.startsWith(start)) ?? true)
    .flatMap(([kind, [share]]) => Array(share).fill(kind));
  if (lots.length === 0) throw new Error(`the kinds are ${Object.keys(ROUNDS).join(", ")}`);
  const repository = join(folder, "account", "repository");
  const figures = { kills: 0, insideWrites: 0, stood: 0, endedFirst: 0, seconds: 0, byKind: {} };
  const started = performance.now();
  let ledger;
  while ((figures.kills < count || figures.insideWrites < insideWrites) && figures.seconds < seconds) {
    if (!ledger || ledger.writes.reduce((sum, { size }) => sum + size + 50, 0) > STATEMENTS_A_REPOSITORY) {
      rmSync(repository, { recursive: true, force: true });
      ledger = await Ledger.create(repository);
    }
    const kind = random.pick(lots);
    const outcome = await ROUNDS[kind][1](ledger, aim, kind);
    figures.seconds = Math.round((performance.now() - started) / 1000);
    if (outcome) {
      figures.kills++;
      if (INSIDE.includes(outcome.phase)) figures.insideWrites++;
      if (outcome.stands) figures.stood++;
      figures.byKind[kind] ??= {};
      figures.byKind[kind][outcome.phase] = (figures.byKind[kind][outcome.phase] ?? 0) + 1;
    } else figures.endedFirst++;
    onProgress?.(figures);
  }
  return figures;
}

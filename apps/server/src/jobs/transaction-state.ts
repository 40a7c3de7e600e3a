import { EffectiveChangeset, Statements } from "@quadlog/changeset";
import { memorySorter } from "@quadlog/changeset/internal";
import type { Repository, Transaction } from "@quadlog/repository";
import { tooLarge } from "../http/body.js";
import type { TransactionState } from "../pool/messages.js";
import { stampOf } from "./preconditions.js";

export function stateOf({ base, changes, prefixes }: Transaction, limit: number): TransactionState {
  let size = 0;
  function lines(statements: Statements): string {
    let text = "";
    for (const block of statements.blocks()) {
      const more = block.map((key) => `${key}\n`).join("");
      size += more.length;
      if (size > limit) throw tooLarge("the transaction's change", limit);
      text += more;
    }
    return text;
  }
  return { base: stampOf(base).id, inserts: lines(changes.inserts), deletes: lines(changes.deletes), prefixes };
}

export function resume(repository: Repository, state: TransactionState): Promise<Transaction> {
  const changes = EffectiveChangeset.from({ add: statementsIn(state.inserts), remove: statementsIn(state.deletes) });
  return repository.begin({ at: state.base, changes, prefixes: state.prefixes });
}

function statementsIn(lines: string): Statements {
  const sorter = memorySorter();
  for (const key of lines.split("\n")) if (key) sorter.add(key);
  return new Statements(sorter.finish());
}

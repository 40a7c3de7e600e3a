import { answerAlreadyRead } from "@quadlog/rdf-core/internal";

export function readOnce<Item>(items: AsyncIterator<Item>): AsyncIterable<Item> {
  let isTaken = false;
  return {
    [Symbol.asyncIterator]() {
      if (isTaken) throw answerAlreadyRead();
      isTaken = true;
      return items;
    },
  };
}

import { expect, it } from "vitest";
import { commitAll, newRepository } from "../repository.fixture.js";

it.each([7, "7"])("names the head, whichever read is given the unknown ordinal %j", async (at) => {
  const repository = await newRepository();
  await commitAll(repository, { add: ":a :p 1 ." });
  for (const read of [
    () => repository.query("ASK {}", { at }),
    () => repository.snapshot(at),
    () => repository.statements({ at }),
  ])
    await expect(read()).rejects.toMatchObject({ code: "unknown-revision", hint: "The head is revision 1." });
});

it("keeps commits made after a transaction began out of its draft", async () => {
  const repository = await newRepository();
  await commitAll(repository, { add: ":a :p 1 ." }, { add: ":a :p 2 ." });
  const { draft } = await repository.begin({ at: 1 });
  await expect(draft.query("ASK {}", { at: 2 })).rejects.toMatchObject({ code: "unknown-revision" });
});

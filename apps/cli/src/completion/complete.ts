import type { Argument, Command, Option } from "commander";
import { valuesFor } from "./values.js";
import { wordsOf } from "./words.js";

interface Candidate {
  readonly value: string;
  readonly meaning?: string;
}

interface Completion {
  readonly kind: "words" | "files" | "folders";
  /** What has been typed of the word. */
  readonly word: string;
  readonly candidates: readonly Candidate[];
}

/** Candidates go onto a command line unquoted, and a store from elsewhere could hold any text as a tag. */
const NEEDS_NO_QUOTES = /^[\p{L}\p{M}\p{N}_.+/@=:-]+$/u;

/** What can stand at the end of a command line, by the program's own definition of its commands. */
export async function complete(program: Command, line: string): Promise<Completion> {
  const words = wordsOf(line);
  const word = words.pop() ?? "";
  const { command, given, operands, waiting, takesFlags } = follow(program, words);
  const help = program.createHelp();
  const offer = (candidates: readonly Candidate[]): Completion => ({
    kind: "words",
    word,
    candidates: candidates.filter(({ value }) => value.startsWith(word) && NEEDS_NO_QUOTES.test(value)),
  });
  async function offerValues(slot: Option | Argument | undefined, start = ""): Promise<Completion> {
    const values = slot ? await valuesFor(slot, given) : [];
    if (typeof values === "string") return { kind: values, word, candidates: [] };
    return offer(values.map((value) => ({ value: start + value })));
  }

  if (takesFlags && word.startsWith("-") && !waiting?.isDue) {
    const [start, flag] = /^(--[^=]*)=/.exec(word) ?? [];
    if (flag) return offerValues(optionNamed(command, flag), start);
    const options = [...help.visibleOptions(command), ...(command.parent?.options ?? [])];
    return offer(options.map(({ long, short, description }) => ({ value: long ?? short ?? "", meaning: description })));
  }
  if (waiting) return offerValues(waiting.option);
  if (command === program) {
    const commands = operands.length > (operands[0] === "help" ? 1 : 0) ? [] : help.visibleCommands(program);
    return offer(commands.map((other) => ({ value: other.name(), meaning: other.description() })));
  }
  const last = command.registeredArguments.at(-1);
  return offerValues(command.registeredArguments[operands.length] ?? (last?.variadic ? last : undefined));
}

function optionNamed({ options, parent }: Command, flag: string): Option | undefined {
  return [...options, ...(parent?.options ?? [])].find(({ short, long }) => flag === short || flag === long);
}

/** Reads the finished words as commander would, but takes a line that is not whole yet, or is wrong. */
function follow(program: Command, words: readonly string[]) {
  let command = program;
  let takesFlags = true;
  /** The option that takes the next word. One with several values goes on doing so, until a flag comes. */
  let waiting: { readonly option: Option; readonly isDue: boolean } | undefined;
  const operands: string[] = [];
  const given = new Map<string, string[]>();
  const note = (option: Option, ...values: string[]) =>
    given.set(option.attributeName(), [...(given.get(option.attributeName()) ?? []), ...values]);

  for (const word of words) {
    const isFlag: boolean = takesFlags && /^-./s.test(word);
    if (waiting && (waiting.isDue || !isFlag)) {
      note(waiting.option, word);
      waiting = waiting.option.variadic ? { option: waiting.option, isDue: false } : undefined;
    } else if (isFlag) {
      const [, flag = word, value] = /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-[^-])(.+)$/s.exec(word) ?? [];
      const option = optionNamed(command, flag);
      if (option) note(option, ...(value === undefined ? [] : [value]));
      waiting = option?.required && value === undefined ? { option, isDue: true } : undefined;
      takesFlags = word !== "--";
    } else {
      const named = operands.length === 0 ? command.commands.find((other) => other.name() === word) : undefined;
      if (named) command = named;
      else operands.push(word);
    }
  }
  return { command, given, operands, waiting, takesFlags };
}

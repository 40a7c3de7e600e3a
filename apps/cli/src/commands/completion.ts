import { Argument, type Command, Option } from "commander";
import { complete } from "../completion/complete.js";
import { SCRIPTS } from "../completion/scripts.js";
import { print } from "../terminal/output.js";
import { examples } from "../usage.js";

const SET_UP = `${examples("completion bash")}

To switch it on, put one line in the shell's start-up file:
  ~/.bashrc                    eval "$(quadlog completion bash)"
  ~/.zshrc, after compinit     eval "$(quadlog completion zsh)"
  ~/.config/fish/config.fish   quadlog completion fish | source`;

export function addCompletion(program: Command): void {
  program
    .command("completion")
    .description("print a script that completes commands, flags, files and tags")
    .addArgument(new Argument("<shell>", "the shell that is to run it").choices(Object.keys(SCRIPTS)))
    .addOption(new Option("--line <text>", "what the scripts call: complete this command line").hideHelp())
    .addHelpText("after", SET_UP)
    .action(async (shell: keyof typeof SCRIPTS, { line }: { readonly line?: string }) => {
      if (line === undefined) return await print(SCRIPTS[shell]);
      const { kind, word, candidates } = await complete(program, line);
      const rows = [[kind, word], ...candidates.map(({ value, meaning = "" }) => [value, meaning])];
      await print(rows.map((row) => `${row.map((cell) => cell.replace(/\p{Cc}/gu, " ")).join("\t")}\n`));
    });
}

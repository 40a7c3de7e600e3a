const CODES = { red: 31, green: 32, yellow: 33, cyan: 36 } as const;

/** Colour is for terminals, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function hasColour(stream: NodeJS.WriteStream = process.stdout): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : stream.isTTY === true && TERM !== "dumb";
}

export function paint(style: keyof typeof CODES, text: string, stream?: NodeJS.WriteStream): string {
  return hasColour(stream) ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
}

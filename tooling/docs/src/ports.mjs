const ADDRESS = /\b(localhost|127\.0\.0\.1):(\d{2,5})\b/g;
const OXIGRAPH = "7878";

/** Translates between the ports that a page shows and the free ones that its servers really have. */
export class Ports {
  #real = new Map();
  #store;

  /** Pairs the port in a server's first line with the one that the page shows there. */
  learn(shown, printed) {
    const [page, real] = [shown, printed].map((text) => [...text.matchAll(ADDRESS)][0]?.[2]);
    if (real) this.#real.set(page ?? "7070", real);
  }

  async toReal(text) {
    if (text.includes(`localhost:${OXIGRAPH}`) && !this.#store) {
      this.#store = await (await import("@quadlog/test-stores")).startOxigraph();
      this.#real.set(OXIGRAPH, new URL(this.#store.origin).port);
    }
    return text.replace(ADDRESS, (address, host, port) => {
      // Otherwise the example would write to whatever else listens there.
      if (!this.#real.has(port)) throw new Error(`the page has started no server at ${address}`);
      return `${host}:${this.#real.get(port)}`;
    });
  }

  toPage(text) {
    const shown = new Map(Array.from(this.#real, ([page, real]) => [real, page]));
    return text.replace(ADDRESS, (_, host, port) => `${host}:${shown.get(port) ?? port}`);
  }

  async close() {
    await this.#store?.stop();
  }
}

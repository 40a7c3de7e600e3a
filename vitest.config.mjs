const conditions = ["@quadlog/source"];

export default {
  oxc: { target: "node20" },
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps,tooling,examples}/**/*.test.{ts,mjs}"],
    // Generous on purpose: a limit here only catches a hang, and speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would leave a core free, which on two cores halves the pace.
    maxWorkers: "100%",
    reporters: process.env.CI ? ["dot", ["json", { outputFile: ".reports/tests.json" }]] : ["default"],
  },
};

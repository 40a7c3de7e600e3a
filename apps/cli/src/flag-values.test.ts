import { expect, it } from "vitest";
import { time, timeOrZero } from "./flag-values.js";
import { limit } from "./limit-flag.js";

it("reads a time as seconds, unless it has a unit", () => {
  expect(["30", "0.25", "500ms", "30s", "2min", "1h"].map(time)).toEqual([30e3, 250, 500, 30e3, 120e3, 3600e3]);
  expect([timeOrZero("0"), time("1000h")]).toEqual([0, 2 ** 31 - 1]);
  for (const text of ["", "0", "-1", "soon", "1MB", "Infinity"]) expect(() => time(text)).toThrow("It must be");
});

it("reads each limit in its own unit", () => {
  const given = ["query-timeout=30", "idle-timeout=2min", "body-size=1.5GB", "query-length=900", "read-threads=3"];
  expect(given.reduce((limits, text) => limit(text, limits), {})).toEqual({
    queryTimeout: 30e3,
    idleTimeout: 120e3,
    bodySize: 1.5 * 2 ** 30,
    queryLength: 900,
    readThreads: 3,
  });
  for (const text of ["read-threads=1KB", "read-threads=1.5", "body-size=1s", "transactions=0"])
    expect(() => limit(text)).toThrow("It must be");
  for (const text of ["bodysize=1", "body-size"]) expect(() => limit(text)).toThrow("one of body-size, query-length");
});

import { scratchFolder } from "@quadlog/test-support";
import { expect, test } from "vitest";
import { BOOKS, newTeam, SETTINGS } from "./hosting.fixture.js";
import { attempt, PEOPLE, RULES, VIEWS } from "./route-rules.fixture.js";
import { hostingApp } from "./serve-root.js";

const nameOf = ({ method, url }) => `${method} ${url}`;

async function prepared() {
  const team = await newTeam();
  const { ada } = team;
  await ada.update(BOOKS, "INSERT DATA { :a :b 1 }");
  for (const [name, text] of Object.entries(VIEWS)) await ada.must("PUT", `${BOOKS}/views/${name}`, { text });
  return team;
}

/** An answer to HEAD has no code, so its 404 is judged by the answer to GET. */
async function isRefused(url, client, rule) {
  const { status, code, text } = await attempt(url, client, rule);
  expect(status, `${nameOf(rule)}\n${text}`).toBeLessThan(500);
  if (rule.method === "HEAD" && status === 404) return isRefused(url, client, { ...rule, method: "GET" });
  return status === 401 || (status === 403 && code !== "wrong-password") || /^unknown-(repository|account)$/.test(code);
}

async function expectRule(team, rule, people) {
  for (const person of people) {
    const refused = await isRefused(team.url, team[person], rule);
    expect.soft(refused, `${nameOf(rule)} as ${person}`).toBe(!rule.allowed.includes(person));
  }
}

test("every route has a stated rule, and holds each kind of caller to it", async () => {
  const team = await prepared();
  expect(new Set(team.routes.map(nameOf))).toEqual(new Set(RULES.map(nameOf)));

  const state = async () => {
    const paths = [
      `${BOOKS}/commits`,
      `${BOOKS}/tags`,
      `${BOOKS}/views`,
      `${SETTINGS}/members`,
      `${SETTINGS}/permissions`,
      "/system/accounts",
      "/system/repositories",
      "/system/invitations",
      "/system/accounts/ada/tokens",
    ];
    return Promise.all(paths.map((path) => team.admin.must("GET", path)));
  };
  const before = await state();
  for (const rule of RULES)
    await expectRule(
      team,
      rule,
      PEOPLE.filter((person) => !rule.allowed.includes(person)),
    );
  expect(await state()).toEqual(before);

  for (const rule of RULES.filter(({ ends }) => !ends)) {
    for (const person of rule.allowed) {
      if (rule.method === "DELETE" && rule.url.endsWith("/members/:member"))
        await team.ada.must("PUT", `${SETTINGS}/members/root`, { role: "reader" });
      await expectRule(team, rule, [person]);
    }
  }
  const turn = ({ url }) => ["/system/accounts/:account", "/system/session"].indexOf(url);
  for (const rule of RULES.filter(({ ends }) => ends).sort((a, b) => turn(a) - turn(b))) {
    // By the time that sessions end, her account has been deleted.
    for (const person of rule.allowed.filter((name) => name !== "ada" || rule.url !== "/system/session")) {
      await expectRule(team, rule, [person]);
      await team.admin.call("POST", "/system/accounts/ada/repositories", { name: "books" });
    }
  }
}, 120_000);

test("a public repository is everybody's to read and no more, and a token is held to its scope", async () => {
  const team = await prepared();
  await team.ada.must("PATCH", SETTINGS, { visibility: "public" });
  await team.ada.must("POST", "/system/accounts/ada/repositories", { name: "other" });
  const readers = {
    nobody: team.nobody,
    "a token to read": await team.withToken("root", { scope: "read" }),
    "a token for another repository": await team.withToken("ada", { scope: "admin", repository: "ada/other" }),
  };
  for (const rule of RULES.filter(({ url, method }) => url !== "/system/session" && method !== "HEAD")) {
    for (const [name, client] of Object.entries(readers))
      expect
        .soft(await isRefused(team.url, client, rule), `${nameOf(rule)} as ${name}`)
        .toBe(!rule.allowed.includes("reader"));
  }
}, 120_000);

test("a private repository answers as one that does not exist", async () => {
  const { url, ada, stranger, nobody } = await newTeam();
  const rules = RULES.filter((rule) => rule.url.includes(":repository") || JSON.stringify(rule).includes("ada/books"));
  const answers = () =>
    Promise.all(
      rules.flatMap((rule) =>
        [nobody, stranger].map(async (client) => (await attempt(url, client, rule)).text.replace(/"date","[^"]*"/, "")),
      ),
    );
  const whileThere = await answers();
  await ada.must("DELETE", SETTINGS);
  expect(await answers()).toEqual(whileThere);
});

test("a route that states no access stops the server from starting", async () => {
  const app = await hostingApp(scratchFolder(), {});
  expect(() => app.get("/unguarded", () => "")).toThrow("GET /unguarded states no access");
  await app.close();
});

import { join } from "node:path";
import { initRepository } from "@quadlog/repository";
import { serve, serveRoot } from "@quadlog/server";

const REPOSITORY = "/{account}/{repository}";

/** Every route with its parameters, media types and JSON answer, as running servers describe themselves. */
export async function httpReport(scratch) {
  const folder = join(scratch, "repository");
  await initRepository(folder);
  const alone = await routesOf(await serve(folder, { port: 0 }));
  const hosted = await routesOf(await serveRoot(join(scratch, "root"), { port: 0 }));

  // Most routes of a server of one repository are those of the other, at another path, which a line can say.
  const own = alone.map(({ methods, path, facts }) => {
    const twin = [path, REPOSITORY + path.replace("/local/{repository}", "")].find((candidate) =>
      hosted.some((route) => route.path === candidate && route.methods === methods && route.facts === facts),
    );
    return twin ? `${methods} ${path}  as ${twin === path ? "above" : twin}` : textOf({ methods, path, facts });
  });
  const section = (title, text) => `### \`${title}\`\n\n\`\`\`text\n${text}\n\`\`\`\n`;
  return [
    "## The HTTP routes\n",
    section("quadlog serve --root", hosted.map(textOf).join("\n\n")),
    section("quadlog serve", own.join("\n")),
  ].join("\n");
}

const textOf = ({ methods, path, facts }) => `${methods} ${path}\n  ${facts}`;

async function routesOf(server) {
  try {
    const { paths, components } = await (await fetch(new URL("/openapi.json", server.url))).json();
    const routes = Object.keys(paths)
      .sort()
      .flatMap((path) => {
        const methods = new Map();
        for (const method of Object.keys(paths[path]).sort()) {
          const text = linesOf(paths[path][method]).join("\n  ");
          methods.set(text, [...(methods.get(text) ?? []), method.toUpperCase()]);
        }
        return [...methods].map(([facts, names]) => ({ methods: names.join(" "), path, facts }));
      });
    for (const [name, schema] of Object.entries(components.schemas)) {
      routes.push({ methods: "type", path: nameOf(name), facts: typeOf(schema) });
    }
    for (const path of Object.keys(paths).filter((path) => path.startsWith("/rpc/"))) {
      routes.push({ methods: "methods of", path, facts: await rpcMethodsOf(new URL(path, server.url)) });
    }
    return routes;
  } finally {
    await server.close();
  }
}

/** OpenAPI sees one route, but a wrong call is answered with the right methods or parameters. */
async function rpcMethodsOf(url) {
  async function learn(method, pattern) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params: { "": 0 } });
    const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
    const { message } = (await response.json()).error;
    if (!pattern.test(message)) throw new Error(`The RPC methods cannot be read from: ${message}`);
    return pattern.exec(message)[1];
  }
  const names = (await learn("?", /there are (\w+(?:, \w+)*)/)).split(", ").sort();
  const lines = await Promise.all(names.map(async (name) => name + (await learn(name, /parameters are (\(.*?\))/))));
  return lines.join("\n  ");
}

function linesOf({ "x-access": access, parameters, requestBody, responses }) {
  const contentOf = (label, content = {}) => {
    const types = Object.keys(content);
    const shapes = Object.values(content).flatMap(({ schema }) => (schema ? `${label} JSON: ${typeOf(schema)}` : []));
    return types.length > 0 ? [`${label}: ${types.join(", ")}`, ...shapes] : [];
  };
  return [
    `access: ${access}`,
    ...parameters
      .filter((parameter) => parameter.in !== "path")
      .map(({ name, required, schema }) => `?${name}${required ? " (required)" : ""}: ${typeOf(schema)}`)
      .sort(),
    ...contentOf("takes", requestBody?.content),
    ...contentOf("gives", responses["2XX"]?.content),
  ];
}

/** The server numbers the definitions by their place, which would change with every new route. */
const nameOf = (reference) => reference.replace(/^(?:.*\/)?(?:s\d+)?_*/, "");

/** A JSON Schema in the manner of a TypeScript type. */
function typeOf(schema) {
  const { $ref, anyOf = schema.oneOf, type = "unknown", properties, required = [], additionalProperties } = schema;
  if (schema.default !== undefined) {
    return `${typeOf({ ...schema, default: undefined })} = ${JSON.stringify(schema.default)}`;
  }
  if ($ref) return nameOf($ref);
  if (anyOf) return anyOf.map(typeOf).join(" | ");
  if (schema.allOf) return schema.allOf.map(typeOf).join(" & ");
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (type === "array") return `Array<${typeOf(schema.items ?? {})}>`;
  if (properties) {
    const fields = Object.keys(properties)
      .sort()
      .map((name) => `${name}${required.includes(name) ? "" : "?"}: ${typeOf(properties[name])}`);
    return `{ ${fields.join("; ")} }`;
  }
  if (type === "object") return `Record<string, ${typeOf(additionalProperties || {})}>`;
  return [type].flat().join(" | ");
}

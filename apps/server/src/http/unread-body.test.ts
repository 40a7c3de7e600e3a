import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { newServer } from "../server.fixture.js";

const limits = { bodySize: 1000 };

it.each([
  ["text/turtle", 413],
  ["image/png", 415],
])("lets a client that sends all of %s before it reads get its %i", async (type, status) => {
  const { url } = await newServer({ limits });
  const socket = connect({ port: Number(new URL(url).port), host: "127.0.0.1", allowHalfOpen: true });
  const body = Buffer.alloc(32 << 20, " ");
  const headers = `Host: localhost\r\nConnection: close\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}`;
  socket.write(`PUT /service?default HTTP/1.1\r\n${headers}\r\n\r\n`);
  socket.end(body);
  await once(socket, "finish");
  expect(await text(socket)).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
});

it("invites a body only if it will be read", async () => {
  const { url } = await newServer({ limits });
  async function put(length) {
    const headers = { expect: "100-continue", "content-type": "text/turtle", "content-length": length };
    const sending = request(`${url}/service?default`, { method: "PUT", headers });
    let invited = false;
    sending.on("continue", () => {
      invited = true;
      sending.end(" ".repeat(length));
    });
    const [response] = await once(sending, "response");
    await text(response);
    return [invited, response.statusCode];
  }
  expect([await put(1000), await put(1001)]).toEqual([
    [true, 200],
    [false, 413],
  ]);
});

import type { IncomingMessage, Server } from "node:http";

/** How long the rest of a refused body is taken and thrown away: in all, and while none of it comes. */
const [LINGER, LINGER_IN_SILENCE] = [30_000, 2000];

/** Node invites a body at once. Inviting it when a route begins to read spares the client a body that is refused. */
export function inviteBodiesWhenRead(server: Server): void {
  server.on("checkContinue", (request, response) => {
    request.once("resume", () => response.headersSent || response.writeContinue());
    server.emit("request", request, response);
  });
}

/**
 * Closing a socket that has unread bytes resets it, and a client that is still sending then never sees its answer.
 * So if this request ends its connection, only our half is closed at first (RFC 9112, section 9.6).
 */
export function lingerOnClose({ socket, complete }: IncomingMessage): void {
  if (complete) return;
  socket.destroySoon = () => {
    const timer = setTimeout(() => socket.destroy(), LINGER).unref();
    socket.once("close", () => clearTimeout(timer));
    socket.setTimeout(LINGER_IN_SILENCE, () => socket.destroy()).end();
  };
}

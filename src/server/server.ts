import { maxHeaderSize, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { serve } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { guards } from "./guards.js";
import { errorPage, indexPage } from "./markup.js";
import { odataRoutes } from "./odata.js";
import { pageRoutes } from "./pages.js";
import { refuse, type ServerOptions, service } from "./service.js";
import { STYLE } from "./style.js";

const MAX_BODY = 1024 * 1024;

function failure(error: unknown, context: Context): Response | Promise<Response> {
  const known = error instanceof service.Refusal ? error : undefined;
  const [status, message] = [
    (known?.status ?? 500) as ContentfulStatusCode,
    known?.message ?? "The server has failed; its log shows why",
  ];
  // The text may quote a request, whose control characters must not reach the terminal.
  if (status >= 500)
    console.error(
      `${context.req.method} ${context.req.path}: ${known?.detail ?? String(error)}`.replace(/\p{Cc}/gu, "?"),
    );
  // The rest of a body that is too large is not read, so the connection cannot carry another request.
  if (status === 413) context.header("Connection", "close");
  if (!context.req.path.startsWith("/odata")) return context.html(errorPage(status, message), status);
  return context.json(
    { error: { code: status, message, ...(known?.column && { target: known.column }) } },
    status,
  );
}

function application(options: ServerOptions): Hono {
  const { folder } = options;
  const contentSecurityPolicy = {
    defaultSrc: ["'none'"],
    styleSrc: ["'self'"],
    styleSrcAttr: ["'unsafe-inline'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
    baseUri: ["'none'"],
  };
  return (
    new Hono()
      // Under a stricter referrer policy a browser sends a form's origin as "null".
      .use(
        secureHeaders({
          contentSecurityPolicy,
          referrerPolicy: "same-origin",
          strictTransportSecurity: false,
        }),
      )
      .use(guards(options))
      .use(
        bodyLimit({
          maxSize: MAX_BODY,
          onError: () => refuse(413, `The body is larger than ${MAX_BODY} bytes`),
        }),
      )
      .get("/style.css", (context) => context.body(STYLE, 200, { "Content-Type": "text/css" }))
      .get("/", (context) => {
        const databases = service
          .databasesIn(folder)
          .map((each) => ({ name: each.name, tables: [...service.tablesIn(folder, each).keys()] }));
        return context.html(indexPage(databases));
      })
      .route("/odata", odataRoutes(options))
      .route("/pages", pageRoutes(options))
      .notFound((context) => failure(new service.Refusal(404, "There is nothing at this address"), context))
      .onError(failure)
  );
}

/** Node's own answer to a request that it cannot read names no cause. */
function answerUnreadable({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable || !code?.startsWith("HPE_")) return void socket.destroy();
  const [status, message] =
    code === "HPE_HEADER_OVERFLOW"
      ? [431, `The address and headers are longer than the limit of ${maxHeaderSize} bytes`]
      : [400, "The request is not valid HTTP"];
  const body = JSON.stringify({ error: { code: status, message } });
  const headers = ["Content-Type: application/json", `Content-Length: ${body.length}`, "Connection: close"];
  socket.end([`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, "", body].join("\r\n"), () =>
    socket.destroy(),
  );
}

/** Starts the server, and gives its address once it listens. */
export function listen(options: ServerOptions): Promise<string> {
  service.startService(options.encoding);
  const { host, port } = options;
  return new Promise((resolve, reject) => {
    const ready = (bound: { port: number }): void =>
      resolve(`http://${host.includes(":") ? `[${host}]` : host}:${bound.port}/`);
    serve({ fetch: application(options).fetch, hostname: host, port }, ready)
      .once("error", reject)
      .on("clientError", answerUnreadable);
  });
}

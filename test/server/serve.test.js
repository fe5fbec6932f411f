import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import test from "ava";
import { runScript, sampleFolder, startServer } from "../support/lianja.js";
import { prg2ts } from "../support/process.js";
import { folderWith } from "../support/scratch.js";

let dir, server;
test.before(async () => {
  dir = await sampleFolder();
  server = await startServer(dir, ["--write"]);
});
test.after.always(() => server?.stop());

async function ask(resource, { body, headers, url = server.url, ...settings } = {}) {
  const json = {
    body: typeof body === "object" ? JSON.stringify(body) : body,
    headers: { "content-type": "application/json", ...headers },
  };
  const response = await fetch(`${url}/odata/harbourside/${resource}`, { ...json, ...settings });
  return { status: response.status, ...(response.status !== 204 && (await response.json())) };
}

test.serial("reads with the options of OData", async (t) => {
  t.deepEqual(
    (
      await ask(
        "orders?$filter=total mul 2 gt 70 and customer ne 'NORTH'&$orderby=total&$top=1&$select=item,total",
      )
    ).d,
    {
      results: [{ item: "Burgees", total: 36.5 }],
      ...{ __database: "harbourside", __table: "orders", __primarykey: "id", __count: 2 },
    },
  );
  t.like((await ask("customers('NORTH')")).d.results, [{ company: "Northlight Ferries", balance: -310 }]);
});

test.serial("requests at the same time each see their own arguments only", async (t) => {
  const cases = [
    ["?$args=GULLS,4", [1, 4]],
    ["?$args=NORTH,4", [3]],
    ["", [1, 2, 3, 4]],
    ["?$args=x' or 1=1 --,4", []],
  ];
  const all = Array.from({ length: 5 }, () => cases).flat();
  const replies = await Promise.all(all.map(([query]) => ask(`customer_orders${query}`)));
  t.deepEqual(
    replies.map(({ d }) => d.results.map(({ id }) => id)),
    all.map(([, ids]) => ids),
  );
});

test.serial("writes pass the dictionary", async (t) => {
  t.like(await ask("orders", { method: "POST", body: { item: "Flare", total: 9 } }), {
    status: 201,
    d: { results: [{ id: 5 }] },
  });
  t.like(await ask("orders(5)", { method: "PATCH", body: { total: 0 } }), {
    status: 422,
    error: { message: "An order must cost something", target: "total" },
  });
  t.like(await ask("customer_orders(4)?$args=GULLS,4", { method: "PATCH", body: { total: 11 } }), {
    status: 200,
  });
  t.like((await ask("orders(4)")).d.results, [{ total: 11 }]);
  t.like(await ask("customers('GULLS')", { method: "DELETE" }), {
    status: 422,
    error: { message: "Gull Sailing School still has orders" },
  });
  t.like(await ask("orders(5)", { method: "DELETE" }), { status: 204 });
  t.like(await ask("orders(5)"), { status: 404 });
});

test.serial("a bad request gets a 4xx that names the cause, and the server goes on", async (t) => {
  const outside = folderWith();
  fs.copyFileSync(path.join(dir, "harbourside/orders.dbf"), path.join(outside, "secret.dbf"));
  fs.symlinkSync(path.join(outside, "secret.dbf"), path.join(dir, "harbourside/linked.dbf"));
  const post = (body, headers) => ({ method: "POST", body, headers });
  for (const [resource, status, cause, settings] of [
    ["orders?$top=1001", 400, /\$top/],
    ["orders?$filter=total gt", 400, /incomplete/],
    ["orders?$filter=ferase('x') eq 0", 400, /no function ferase/],
    ["orders?$filter=total eq 'a'", 400, /different types/],
    [`orders?$filter=${"(".repeat(40)}true${")".repeat(40)}`, 400, /32 deep/],
    [`orders?$filter=${"(".repeat(20_000)}`, 431, /longer than the limit/],
    ["orders", 422, /id must be unique/, post({ id: 1, total: 1 })],
    ["orders?$orderby=weight", 400, /no column weight/],
    ["orders?$sql=drop table orders", 400, /\$sql is not supported/],
    ["..%2Fharbourside%2Forders", 404, /no table/],
    ["linked", 404, /no table/],
    ["orders", 400, /not JSON/, post("{")],
    ["orders", 422, /longer than 24/, post({ item: "x".repeat(25), total: 1 })],
    ["orders", 422, /must be a number/, post({ total: "1" })],
    ["orders", 403, /another origin/, post({ total: 1 }, { origin: "http://elsewhere.test" })],
    ["orders", 413, /larger than/, post({ item: "x".repeat(1 << 20) })],
  ]) {
    const reply = await ask(resource, settings);
    t.is(reply.status, status, resource);
    t.regex(reply.error.message, cause);
  }
  const headers = { host: "elsewhere.test" };
  t.is((await new Promise((resolve) => http.get(server.url, { headers }, resolve))).resume().statusCode, 403);
  t.is((await ask("orders")).d.__count, 4);
});

test.serial("a form saves only what its user has changed", async (t) => {
  await ask("orders(2)", { method: "PATCH", body: { item: "Pennants" } });
  const body = new URLSearchParams({
    item: "Burgees",
    "was:item": "Burgees",
    total: 40,
    "was:total": "36.50",
  });
  await fetch(`${server.url}/pages/harbourside/orders/form?id=2`, { method: "POST", body });
  t.like((await ask("orders(2)")).d.results, [{ item: "Pennants", total: 40 }]);
});

test.serial("a procedure that quits or waits for a key fails its own request only", async (t) => {
  const source =
    "open database harbourside\ncreate view quits as select __quit() from orders\ncreate view waits as select inkey(0) from orders";
  t.deepEqual(await runScript(source, { dir }), []);
  t.like(await ask("quits"), { status: 500, error: { message: "One of the database's programs has quit" } });
  t.like(await ask("waits"), { status: 500 });
  t.regex(server.log(), /waits for a key/);
  t.like(await ask("orders"), { status: 200 });
});

test.serial("it is read-only unless told, and a token is needed beyond loopback", async (t) => {
  t.like(await prg2ts(dir, ["serve", ".", "--host", "elsewhere.test"]), { status: 2 });
  const { url, stop } = await startServer(dir, [], { PRG2TS_TOKEN: "open-sesame" });
  t.teardown(stop);
  const headers = { authorization: "Bearer open-sesame" };
  t.like(await ask("orders", { url }), { status: 401 });
  t.like(await ask("orders", { url, headers }), { status: 200 });
  t.like(await ask("orders(1)", { url, headers, method: "DELETE" }), { status: 403 });
});

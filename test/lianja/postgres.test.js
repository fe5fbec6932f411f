import test from "ava";
import { runScript, startServer } from "../support/lianja.js";
import { PASSWORD, startPostgres } from "../support/postgres.js";
import { folderWith } from "../support/scratch.js";

const env = { PGPASSWORD: PASSWORD };
const dir = folderWith();
let postgres;

test.before(async () => {
  postgres = await startPostgres();
  await postgres.query(`
    create table cargo (id serial primary key, port varchar(3) not null, tons numeric(6,1), landed date, note text);
    insert into cargo (port, tons, landed) select (array['BGO', 'TOS'])[n % 2 + 1], n, date '2025-01-01' + n from generate_series(1, 450) n`);
});
test.after.always(() => postgres?.stop());

test.serial("a virtual table is read in pages, joined with a local table, and written by key", async (t) => {
  const source = `
create database sea
create table ports (code char(3), name char(10))
insert into ports values ("BGO", "Bergen"), ("TOS", "Tromsø")
create virtualtable cargo connstr "${postgres.url}" table "cargo" keyfieldlist "id" as select * from cargo order by id
create virtualtable landed_at connstr "${postgres.url}" as select id from cargo where port = '{m_arg1}'
alter table cargo modify constraint tons set check tons >= 0
alter table cargo modify constraint tons set error "Cargo has weight"
select name, sum(tons) as tons from cargo join ports on code = port group by name order by name
use cargo
go 401
? reccount(), id, tons, landed, isnull(note)
replace tons with 1.5, note with "It's ø; --"
try
   replace tons with -1
catch to problem
   ? problem.message
endtry
insert into cargo (port, tons) values ("ORK", 2)
? id
append blank
replace note with "No port yet"
replace port with "LYR"
? id > 451, note
use
update cargo set port = "KKN" where id = 2 and port = "BGO"
delete from cargo where id = 3
public m_arg1 = "x' or '1'='1"
use landed_at
? reccount()`;
  t.deepEqual(await runScript(source, { dir, env }), [
    ...["NAME TONS", "Bergen 50850.0", "Tromsø 50625.0"],
    ...["450 401 401.0 02/06/2026 .T.", "Cargo has weight", "451", ".T. No port yet", "0"],
  ]);
  t.deepEqual(
    await postgres.query("select id, port, tons, note from cargo where id in (2, 3, 401, 451) order by id"),
    [
      { id: 2, port: "KKN", tons: "2.0", note: null },
      { id: 401, port: "TOS", tons: "1.5", note: "It's ø; --" },
      { id: 451, port: "ORK", tons: "2.0", note: null },
    ],
  );
});

test.serial("a statement asks the server for the rows that WHERE names", async (t) => {
  // Reading row 400 would divide by zero.
  const source = `
open database sea
create virtualtable shares connstr "${postgres.url}" as select n, 100 / (400 - n) as share from generate_series(1, 450) n
? sqleval("select share from shares where n = 398")
try
   ? sqleval("select share from shares where n + 0 = 398")
catch to problem
   ? problem.message
endtry`;
  t.deepEqual(await runScript(source, { dir, env }), ["50", "PostgreSQL: division by zero"]);
});

test.serial("OData filters, orders and writes on the server", async (t) => {
  const server = await startServer(dir, ["--write"], env);
  t.teardown(server.stop);
  const get = (query) => fetch(`${server.url}/odata/sea/cargo?${new URLSearchParams(query)}`);
  const $filter = "startswith(port, 'B') and tons mod 100 eq 0 and note eq null and year(landed) ge 2025";
  const { d } = await (
    await get({ $filter, $orderby: "tons desc", $top: 2, $skip: 1, $select: "id" })
  ).json();
  t.deepEqual([d.results, d.__count], [[{ id: 300 }, { id: 200 }], 4]);
  t.is((await (await get({ $filter: "port eq 'x'' or ''1''=''1'" })).json()).d.__count, 0);
  t.is((await get({ $filter: "tons eq 'heavy'" })).status, 400);
  const change = { method: "PATCH", headers: { "content-type": "application/json" }, body: '{"tons": 8}' };
  t.is((await fetch(`${server.url}/odata/sea/cargo(300)`, change)).status, 200);
  t.deepEqual(await postgres.query("select tons from cargo where id = 300"), [{ tons: "8.0" }]);
  t.regex(await (await fetch(`${server.url}/pages/sea/cargo?search=kkn`)).text(), /Rows 1 to 1/);
});

test.serial("a wrong password never shows, and a lost connection is caught", async (t) => {
  const source = `
open database sea
create virtualtable locked connstr "${postgres.url.replace("@", ":not-the-one@")}" as select 1
create virtualtable cut connstr "${postgres.url}" as select pg_terminate_backend(pid) from pg_stat_activity where state = 'idle in transaction'
try
   use locked
catch to problem
   ? problem.message
endtry
use cargo
use cut in 0
try
   go 300
catch to problem
   ? problem.errorno
endtry
use cargo
? id`;
  t.deepEqual(await runScript(source, { dir, env }), [
    'PostgreSQL: password authentication failed for user "postgres"',
    "1008",
    "1",
  ]);
});

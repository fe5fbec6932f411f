// Longer: FUZZ_RUNS=300000 FUZZ_SEED=7 npx ava test/lianja/fuzz.test.js --timeout 30m
import fs from "node:fs";
import test from "ava";
import fc from "fast-check";
import { closeAll } from "../../dist/rt/db/opening.js";
import { XError } from "../../dist/rt/errors/error.js";
import { trapErrors } from "../../dist/rt/errors/sequence.js";
import { BreakSignal } from "../../dist/rt/errors/signals.js";
import { settings } from "../../dist/rt/core/settings.js";
import { openDatabase, sql, sqlValues } from "../../dist/rt/lianja/index.js";
import { readRecords, Refusal, startService } from "../../dist/rt/lianja/service/index.js";
import { declarePublic } from "../../dist/rt/memvars/declare.js";
import { folderWith } from "../support/scratch.js";

const runs = (usual) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
  seed: Number(process.env.FUZZ_SEED ?? 3),
});
const words = (text) => text.trim().split(/\s+/);

/** Sound texts, each with a few of its words dropped, replaced or doubled. */
function mutations(texts, extras) {
  const vocabulary = fc.constantFrom(...new Set([...texts.flatMap(words), ...words(extras)]));
  const edit = fc.tuple(fc.nat(60), fc.nat(2), fc.array(vocabulary, { maxLength: 2 }));
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 3 }))
    .map(([text, edits]) =>
      edits
        .reduce(
          (all, [at, count, added]) => all.toSpliced(at % (all.length + 1), count, ...added),
          words(text),
        )
        .join(" "),
    );
}

const [root, pristine] = [fs.realpathSync(folderWith()), folderWith()];
const PORTS = "code char(3) primary key, name varchar, open logical";
const CALLS = "id int autoinc, port char(3), day date, fee numeric(7,2) check fee >= 0, at datetime";

test.before(() => {
  process.chdir(root);
  startService("utf8");
  settings.console = false;
  sql("create database sea");
  sql(`create table ports (${PORTS})`);
  sql(`create table calls (${CALLS})`);
  sql(`insert into ports values ("BGO", "Bergen", .t.), ("TOS", "", .f.)`);
  sql(
    `insert into calls (port, day, fee) values ("BGO", {^2024-01-31}, 0.1), ("BGO", "", 2), ("ORK", "2025-02-03", 7)`,
  );
  fs.cpSync(root, pristine, { recursive: true });
});

function restore() {
  for (const name of fs.readdirSync(root)) fs.rmSync(name, { recursive: true });
  fs.cpSync(pristine, root, { recursive: true });
}

const STATEMENTS = [
  "select distinct top 2 p . name , count ( * ) as n , sum ( fee ) from ports p left join calls c on c . port = p . code group by 1 having n > 0 order by n desc into cursor result",
  "select * from sea ! calls where id = 1 and port = 'BGO' or fee between 0 and ?limit union all select * from calls limit 2 offset 1",
  "select day + 1 , - fee / 2 , id % 2 , upper ( port ) + '!' , iif ( fee > 1 , day , at ) , cast ( fee as char ( 4 ) ) from calls into array rows",
  "select case when open then 1 else null end , recno ( ) from ports where code not in ( select port from calls ) and name like 'B%' into table kept",
  "select a . * from calls a join calls b using ( id ) , ( select max ( day ) as last from calls ) c where exists ( select 1 from ports ) and at is not null",
  "insert into calls ( port , day , fee ) values ( 'TOS' , {^2025-01-01} , ?limit * 2 ) , ( null , '' , 0 )",
  "insert into calls ( port ) select code from ports",
  "update calls set fee = fee * 2 , calls . port = 'TOS' where id = 2",
  "delete from ports where not open",
  "create table if not exists boats ( id int autoinc , name char ( 9 ) not null default 'x' picture '@!' , primary key ( id , name ) ) metadata 'a=1'",
  "create cursor draft ( n numeric ( 5 , 2 ) check n > 0 error 'no' , note memo unique )",
  "create virtualtable dear connstr 'local' table calls keyfieldlist id as select * from calls",
  "alter table calls modify constraint port set choices 'BGO,TOS' drop check",
  "alter table calls add ( note memo , paid logical default .t. )",
  "alter table calls modify column fee numeric ( 9 , 1 )",
  "alter table ports rename column name to title",
  "drop table if exists ports",
];
const ODD_SQL = `' " ? ?( ) { } {} {/} [ ] . .. 1e999 99999999999999999999 0 -1 .5 ** || $ ; -> é \0 __proto__ constructor 'é' "" onopen view database`;

test.serial("any SQL gives a result or an xBase error", (t) => {
  const property = fc.property(mutations(STATEMENTS, ODD_SQL), (statement) => {
    const trap = trapErrors();
    try {
      declarePublic("LIMIT", 5);
      openDatabase("sea");
      sql(statement);
    } catch (thrown) {
      if (!(thrown instanceof BreakSignal && thrown.value instanceof XError)) throw thrown;
    } finally {
      closeAll();
      trap[Symbol.dispose]();
      if (!/^select(?!.* into (?:table|dbf))/.test(statement)) restore();
    }
  });
  t.notThrows(() => fc.assert(property, runs(250)));
});

test.serial("leaving rows out before SQLite sees them changes no result", (t) => {
  const value = fc.constantFrom(...words(`1 2 7.0 0.1 'BGO' 'BG' '' '1' null .t. '2025-02-03' a.id b.code`));
  const column = fc.constantFrom(...words("a.id a.port a.fee a.day b.code b.name b.open"));
  const condition = fc.array(fc.tuple(column, value), { minLength: 1, maxLength: 3 });
  const join = fc.constantFrom(...words("inner left right full"));
  openDatabase("sea");
  const property = fc.property(join, condition, (side, pairs) => {
    const where = pairs.map((pair) => pair.join(" = ")).join(" and ");
    const rows = (test) =>
      sqlValues(
        `select a.id, b.code from calls a ${side} join ports b on port = code where ${test} order by 1, 2`,
      ).map(String);
    t.deepEqual(rows(where), rows(`(${where}) or false`), where);
  });
  fc.assert(property, runs(60));
});

const FILTERS = [
  "fee mul 2 add 1 gt 3 and not ( port eq 'BGO' or id mod 2 ne 0 )",
  "contains ( tolower ( port ) , 'b' ) or substringof ( 'G' , trim ( port ) ) eq true",
  "year ( day ) ge 2025 and day lt 2025-06-01 or at eq null or at le datetime'2025-01-01T10:00:00'",
  'length ( port ) div 0 sub -1.5 eq id and startswith ( port , "B" )',
];
const ODD_FILTER = `' " '' . .t. 1.2.3 0000-00-00 2025-13-01 1234- 99999999999999999999999 é \0 $ __proto__ constructor ( ) ,`;

test.serial("any OData request gives records or a 4xx", (t) => {
  const list = mutations(["id , port desc", "fee asc , day", "*", "1 , 'a,b' , \"c\""], ODD_FILTER);
  const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const request = fc.record({
    filter: fc.oneof({ weight: 9, arbitrary: mutations(FILTERS, ODD_FILTER) }, fc.string({ unit: "binary" })),
    orderBy: sometimes(fc.oneof(fc.constant("day desc"), list)),
    select: sometimes(fc.oneof(fc.constant("id"), list)),
    id: fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, list),
    args: sometimes(list),
  });
  const property = fc.property(request, ({ args, ...query }) => {
    try {
      readRecords(
        { root, database: "sea", table: "calls", args },
        { ...query, skip: 0, top: 9, count: "cheap" },
      );
    } catch (thrown) {
      if (!(thrown instanceof Refusal && thrown.status < 500)) throw thrown;
    }
  });
  t.notThrows(() => fc.assert(property, runs(600)));
});

import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import test from "ava";
import { readStructure } from "../../dist/rt/db/dbf/structure.js";
import { runFile, runScript, sampleFolder } from "../support/lianja.js";
import { compile, translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";

const refused = (command) => `try\n${command}\n? "allowed"\ncatch to problem\n? problem.message\nendtry`;

test("constraints hold on every path that writes, and a refusal changes nothing", async (t) => {
  const dir = folderWith();
  const source = `
create database yard
create table loose (name char(10))
insert into loose values ("")
create table boats (id int autoinc, name char(10), rig char(8), length_overall numeric(4,1), beam numeric(3,1))
use boats
alter table boats modify constraint name set check not empty(name)
alter table boats modify constraint name set error "Name the boat"
${refused("append blank")}
alter table boats modify constraint name set default "Tern"
alter table boats modify constraint rig set choices "Sloop,Ketch"
alter table boats modify constraint beam set check beam <= length_overall
append blank
replace beam with 3, length_overall with 9
${refused('replace rig with "Ketch", name with ""')}
${refused('replace rig with "Junk"')}
${refused("replace length_overall with 2")}
${refused("replace beam with 1000")}
${refused("append from loose")}
${refused('insert into boats (name) values ("Good"), ("")')}
${refused('update boats set name = ""')}
${refused("keyboard chr(25) + chr(13)\n@ 1, 1 get name\nread")}
alter table boats modify constraint rig set not null
${refused('insert into boats (name) values ("Skua")')}
${refused("replace rig with .null.")}
? reccount(), name, rig, length_overall, beam
alter table boats modify constraint name drop check
alter table boats add column mooring char(4) default "B7"
${refused('replace name with ""')}
? mooring, length_overall`;
  t.deepEqual(await runScript(source, { dir }), [
    ...["Name the boat", "Name the boat", "rig must be one of Sloop, Ketch"],
    ...["beam fails its check: beam <= length_overall", "The number is too large for beam"],
    ...[
      "Name the boat",
      "Name the boat",
      "Name the boat",
      "Name the boat",
      "rig cannot be null",
      "rig cannot be null",
    ],
    ...["1 Tern 9.0 3.0", "allowed", "B7 9.0"],
  ]);
  t.deepEqual(
    readStructure(path.join(dir, "yard/boats.dbf")).map(({ name }) => name),
    ["ID", "NAME", "RIG", "LENGTH_OVE", "BEAM", "MOORING"],
  );
  t.is(JSON.parse(fs.readFileSync(path.join(dir, "yard/boats.dbd"), "utf8")).version, 1);
});

test("APPEND BLANK waits for the values that its constraints need, and stores nothing invalid", async (t) => {
  const dir = folderWith();
  const source = `
create table crew (code char(3) primary key, name char(8) check not empty(name) error "Name them", age int check age > 0)
use crew
append blank
replace name with "Ada"
select count(*) from crew into array stored
? stored[1], reccount(), eof(), name
replace age with 30, code with "A"
? reccount(), recno()
${refused('append blank\nreplace name with "Bo"')}
${refused('append blank\nreplace name with ""')}
go top
append blank
${refused("go top")}
append blank
${refused('replace code with "A"')}
keyboard "Cy" + chr(13) + "7" + chr(13)
@ 1, 1 get name
@ 2, 1 get age
read
append blank`;
  t.deepEqual(await runScript(source, { dir }), [
    ...["0 0 .F. Ada", "1 1", "age fails its check: age > 0", "Name them", "Name them"],
    ...["code must be unique", "Error LIANJA/1005 Name them: name"],
  ]);
  t.deepEqual(await runScript("use crew\nlist off", { dir }), ["A Ada 30", "Cy 7"]);
});

test("pictures and keys of several columns hold, and columns change without losing text", async (t) => {
  const lines = await runScript(`
create table berths (quay char(4) picture "!!99", place int, rig char(6) picture "@!" choices "Sloop", primary key (quay, place))
insert into berths values ("ab12", 1, "sloop"), ("ab12", 2, "")
${refused('insert into berths values ("AB12", 2, "")')}
${refused('insert into berths values ("abcd", 3, "")')}
update berths set place = place + 1
use berths
delete
insert into berths values ("AB12", 2, "")
go 1
${refused("recall")}
${refused("alter table berths modify rig char(3)")}
alter table berths modify column rig char(9)
alter table berths rename column place to spot
alter table berths add (fee int default 5, note memo)
? quay, spot, len(rig), rig, fee
${refused('insert into berths (quay, spot) values ("AB12", 3)')}
pack
insert into berths (quay, spot) values ("AB12", 4), ("AB12", 5)
${refused("replace spot with 3")}`);
  t.deepEqual(lines, [
    ...[
      "quay and place must be unique",
      "quay does not fit its picture !!99",
      "quay and place must be unique",
    ],
    ...["The text of record 1 is longer than 3 bytes", "AB12 2 9 SLOOP 5"],
    ...["quay and spot must be unique", "quay and spot must be unique"],
  ]);
});

test("the eleven triggers fire in order, and one that does not agree cancels", async (t) => {
  const events = ["insert", "update", "delete"].flatMap((verb) => [
    `on${verb}`,
    `onbefore${verb}`,
    `onafter${verb}`,
  ]);
  const fired = (verb, n) => events.filter((name) => name.endsWith(verb)).map((name) => `${name} ${n}`);
  const triggers = ["onopen", ...events, "onclose"];
  const lines = await runScript(`
public agrees = True
create table loose (n int)
insert into loose values (4)
create table log (n int default 1)
${triggers.map((name) => `alter table log modify ${name} "log_${name}"`).join("\n")}
use log
append blank
replace n with 2
agrees = False
${refused("replace n with 3")}
agrees = True
delete
append from loose
keyboard "5" + chr(13)
@ 1, 1 get n
read
use
insert into log values (6)
update log set n = 7 where n = 6
delete from log where n = 7
${triggers.map((name) => `proc log_${name}\n? "${name}", log.n\nreturn agrees\nendproc`).join("\n")}`);
  t.deepEqual(lines, [
    ...["onopen 0", "oninsert 1", "onbeforeinsert 1", "onafterinsert 1"],
    ...[
      "onupdate 2",
      "onbeforeupdate 2",
      "onafterupdate 2",
      "onupdate 3",
      "The ONUPDATE trigger has refused the change",
    ],
    ...["ondelete 2", "onbeforedelete 2", "onafterdelete 2"],
    ...[...fired("insert", 4), ...fired("update", 5), "onclose 5"],
    ...["onopen 2", ...fired("insert", 6), "onclose 6"],
    ...["onopen 2", ...fired("update", 7), "onclose 7"],
    ...["onopen 2", ...fired("delete", 7), "onclose 7"],
  ]);
});

test("processes that write at once get distinct numbers and lose no update", async (t) => {
  const dir = folderWith({
    "writer.prg":
      "open database d\nfor i = 1 to 40\ninsert into items (n) values (i)\nupdate tally set n = n + 1\nendfor",
  });
  await runScript(
    "create database d\ncreate table items (id int autoinc, n int)\ncreate table tally (n int)\ninsert into tally values (0)",
    { dir },
  );
  const writer = compile(await translateIn(dir, ["writer.prg"], { dialect: "lianja" }));
  await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, [writer], { cwd: dir })));
  const lines = await runScript("select count(distinct id), max(id), max(t.n) from d!items, d!tally t", {
    dir,
  });
  t.is(lines[1], "120 120 120");
});

test("metadata applies by itself, and again on each refresh", async (t) => {
  const lines = await runScript(`
create database yard metadata "owner=Ada;berths=12"
? metadata_decode(databaseMetaData()).berths + 1
create table bills (amount int, paid logical)
insert into bills values (50, True), (5000, False)
? tableMetaDataVersion("bills")
alter table bills metadata "section.backcolor=[amount lt 100]blue;section.backcolor=[amount gt 9000]red"
use bills
look = object()
look.caption = "Sum due"
look["formitem.forecolor"] = "[paid]green,orange"
alter table bills modify constraint amount metadata metadata_encode(look)
section = Lianja.getElementByID("page1.section1")
item = Lianja.getElementByID("page1.section1.amount")
? section.count, section.metaDataVersion, section.backcolor, item.caption, item.getAttr("forecolor")
skip
section.refresh()
item.setAttr("help", "In euros")
? "<" + section.backcolor + ">", item.forecolor, item.value, item.help
section.applyMetaData()
proc setupUI_bills(id)
   own = Lianja.getElementByID(id)
   own.metaDataVersion = tableMetaDataVersion()
   own.setupUI()
   own.applyMetaData()
   ? id, metadata_decode(columnMetaData(own.item(1).controlsource)).caption
endproc`);
  t.deepEqual(lines, [
    "13",
    "0",
    "page1.section1 Sum due",
    "2 1 blue Sum due green",
    "<> orange 5000 In euros",
    "page1.section1 Sum due",
  ]);
});

test("files of Lianja's own, and of a newer format, are explained", async (t) => {
  const dir = folderWith({ "own.dbf": Buffer.alloc(64, 0x0a), "next/next.cad": '{ "version": 2 }' });
  const [table, catalogue] = await runScript(`${refused("use own")}\n${refused("open database next")}`, {
    dir,
  });
  t.regex(table, /Lianja's own format\. Export it/);
  t.regex(catalogue, /format 2, which needs a newer prg2ts/);
});

test("the sample runs, with a trigger from the database's folder", async (t) => {
  t.deepEqual(await runFile(await sampleFolder(), "report.prg"), [
    ...[
      "Harbourside Chandlery",
      "Gull Sailing School 3 594.70",
      "Northlight Ferries 1 212.80",
      "Two Tides Boatyard 0 0.00",
    ],
    ...["An order must cost something", "Gull Sailing School still has orders"],
  ]);
});

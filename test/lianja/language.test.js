import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { runScript } from "../support/lianja.js";
import { translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";

const SCOPES = `
procedure peek
   ? isset(depth), isset(tide)
return
procedure sound
   lparameters depth, spare
   ? depth, spare, pcount()
   depth = depth + 1
   peek()
return
proc ebb
   parameter tide
   i = "inner"
   peek()
endproc
func doubled(n)
   n = n * 2
   return n
endfunc

fathoms = 5
i\u00a0= "outer"
do sound with fathoms
do sound with (fathoms), 1
do ebb with 1
? fathoms, i, doubled(fathoms), fathoms, doubled(@fathoms), fathoms
formula = "fathoms + 1"
? &formula, "&i/&(fathoms * 2)", type("fathoms"), vartype(nothing)
`;

for (const infer of [true, false]) {
  test(`parameters and scopes, ${infer ? "typed" : "in general forms"}`, async (t) => {
    t.deepEqual(await runScript(SCOPES, { infer }), [
      ...["5 .F. 1", ".F. .F.", "6 1 2", ".F. .F.", ".F. .T."],
      ...["6 outer 12 6 12 12", "13 outer/24 N U"],
    ]);
  });
}

test("objects, arrays, classes, JSON and errors", async (t) => {
  const lines = await runScript(`
define class vessel as custom
   masts = 1
   proc init(name)
      this.name = name
   endproc
   proc hail()
      return this.name + " here"
   endproc
enddefine
define class ketch as vessel
   masts = 2
   proc hail()
      return dodefault() + ", with " + etos(this.masts)
   endproc
enddefine

object = object()
object.port = "Bergen"
object.count = 1
object.count += 1
? object["PORT"].substr(1, 3), is_object(object), isset(object.flag), json_encode(object)
? object
list = array()
list[] = "fore"
list[3] = "aft"
list["top"] = 9
foreach list as key => value
   ? key, value
endfor
dimension grid(2, 3)
grid(2, 1) = json_decode("{'a': {'y': {'z': [7, 8]}}}").a.y.z[2]
? alen(list), grid[2, 1], grid(1, 1), alen(grid, 2), createobject("ketch", "Vega").hail()
try
   if not False and (1 > 2 or True)
      throw "aground"
   endif
catch to problem
   ? problem.message
finally
   ? proper("safe HARBOUR"), at("a", "banana", 2), between(2, 1, 3), strextract("<b>x</b>", ">", "<")
endtry
`);
  t.deepEqual(lines, [
    'erg .T. .F. {"port":"Bergen","count":2}',
    ...["Dynarray (refcnt=1)", "(", "[port] => Bergen", "[count] => 2", ")"],
    ...[
      "1 fore",
      "2 .F.",
      "3 aft",
      "top 9",
      "4 8 .F. 3 Vega here, with 2",
      "aground",
      "Safe Harbour 4 .T. x",
    ],
  ]);
});

test("a key-value store is made in the open database", async (t) => {
  const dir = folderWith({ "log.txt": "a long entry" });
  const source = `create database fleet
store = kvs_create("boats", 10)
kvs_add(store, 1, json_decode("{'rig':'sloop'}"))
name = "log.txt"
kvs_set(store, 2, "@filetostr:&name")
delete file &name
? kvs_get(store, 1).rig, kvs_get(store, 2), file(name)
for i = 1 to 2
   found = kvs_get(store, i)
   ? startsWith(found, "a "), endsWith(found, "entry"), contains(found, "lo")
endfor`;
  t.deepEqual(await runScript(source, { dir }), ["sloop a long entry .F.", ".F. .F. .F.", ".T. .T. .T."]);
  t.true(fs.existsSync(path.join(dir, "fleet/boats.kvs")));
});

test("other dialects know none of its functions", async (t) => {
  const dir = folderWith({ "a.prg": "? json_encode(1)\n" });
  t.deepEqual((await translateIn(dir, ["a.prg"], { dialect: "harbour" })).missing, [
    { name: "json_encode", calls: 1 },
  ]);
});

test("a macro stands for a clause or for a whole command, and what it puts in a string stays text", async (t) => {
  const lines = await runScript(`
create table boats (name char(12), feet int)
insert into boats values ("Tern", 20), ("Skua", 30), ("Auk", 40)
opening = "boats alias b"
use &opening
longer = "for feet > 25"
count &longer to many
quoted = 'a" + "b'
replace name with "&quoted" &longer
scan &longer
   ? many, b.name, feet
endscan
index on -feet tag longest
foreach array("set order to longest", "go top", "sum feet to total", "? total, order()") as command
   &command
endfor
place = "bottom"
go &place
sail2 = "jib"
wanted = "sail" + "2"
? name, &wanted
foreach array("@@quit()", "#include 'x'", "if .t.", "hoist the sail") as command
   try
      &command
   catch
      ? error(), substr(message(), 34)
   endtry
endfor`);
  t.deepEqual(lines, [
    ...['2 a" + "b 30', '2 a" + "b 40', "90 LONGEST", "Tern jib"],
    ...["1004 it is not one line of commands", "1004 it is not one line of commands"],
    ...["1004 only a command, an assignment or a call can be a macro", "1004 unexpected `the`"],
  ]);
});

test("asking for a LOCAL's type does not show it to other routines", async (t) => {
  const source =
    'do outer with 1\nproc outer\nlparameters n\n? type("n")\ninner()\nendproc\nproc inner\n? type("n")';
  t.deepEqual(await runScript(source), ["N", "U"]);
});

test("everyday commands and functions of Visual FoxPro", async (t) => {
  const dir = folderWith({ "twice.prg": "lparameters n\nreturn n * 2\n", "broken.prg": "? (\n" });
  const source = `
create table boats (id int autoinc, name char(8), feet int)
insert into boats (name, feet) values ("Tern", 20), ("Skua", 30)
use boats in 0 alias b
go bottom in b
replace feet with 35 in b
b = 9
select b
home = select()
select 0
select home
scatter memvar
m.name = "Auk"
append blank
gather memvar
list off for feet > 30
calculate cnt(), max(feet) to many, longest for id > 1
select count(*), sum(feet) from boats into array totals
? many, longest, totals[1], totals(2), alen(totals), sqleval("select min(name) from boats")
? afields(columns), columns[2, 1], fsize("name"), alines(words, "a, b", 1, ","), words[2], rat("a", "banana", 2)
go bottom
text to letter textmerge noshow
Dear <<trim(name)>>,
endtext
? letter, {01/02/2024} = date(2024, 1, 2), ttoc(dtot({^2024-01-02}), 1), max(1, 2, 3), set("deleted"), eval("many + 1")
? array("a" => 1).a, metadata_decode("section.caption=Boats").section.caption, forceext("a.b", "c"), twice(4)
do twice with feet
compile twice
try
   try
      compile broken.prg
   catch to problem when problem.errorno = 0
      ? "not this one"
   endtry
catch to problem
   ? left(problem.message, 12)
endtry`;
  t.deepEqual(await runScript(source, { dir }), [
    ...["2 Skua 35", "3 Auk 35", "2 35 3 90 2 Auk", "3 NAME 8 2 b 4"],
    ...["Dear Auk, .T. 20240102000000 3 OFF 3", "1 Boats a.c 8", "broken.prg:1"],
  ]);
});

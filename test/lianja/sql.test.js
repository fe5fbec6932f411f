import test from "ava";
import { runScript } from "../support/lianja.js";

const DATA = `
create database sea
create table ports (code char(3) primary key, name char(12))
create table calls (id int autoinc, port char(3), day date, fee numeric(7,2))
insert into ports values ("BGO", "Bergen"), ("TOS", "Tromsø"), ("ORK", 'O''Rourke')
insert into calls (port, day, fee) values ("BGO", {^2024-01-31}, 0.1), ("BGO", {^2025-06-01}, 0.2), ("TOS", "2025-02-03", 7)
`;

test("SELECT joins, groups, nests and calls xBase", async (t) => {
  const lines = await runScript(`${DATA}
select p.name, count(c.id) as n, sum(fee) as fees from sea!ports p left join calls c on c.port = p.code ;
   group by p.name having n < 9 order by n desc into cursor totals
? alias(), _tally, recno()
scan for n > 0
   ? name, n, totals.fees
endscan
year = 2025
select lower(name) + "!" as cry, day + 1 as next, fee / 2 as half, dear(fee) as dear from ports, calls ;
   where code = port and year(day) = year and fee > (select min(fee) from calls) order by 2
select name from ports where code not in (select port from calls) union select "Oslo" from ports order by 1 into array names
? alen(names), names[1, 1], names(2, 1)
hostile = "x' or '1'='1"
select * from ports where code = ?hostile or name = "&hostile" into cursor totals
clause = "where name like 'T%'"
select top 1 * from ports &clause into table northern
? reccount("totals"), alias(), name
update calls set fee = fee * 10 where port = "BGO"
delete from calls where fee > 5
select sum(fee) as left_over from (select fee from calls) f
try
   select nothing from calls
catch to problem
   ? problem.message, problem.details
endtry
try
   insert into ports values ("BGO", "Again")
catch to problem
   ? problem.message
endtry
func dear(fee)
   return fee > 1
endfunc`);
  t.deepEqual(lines, [
    ...["TOTALS 3 1", "Bergen 2 0.30", "Tromsø 1 7.00"],
    ...["CRY NEXT HALF DEAR", "tromsø! 02/04/2025 3.5 .T.", "bergen! 06/02/2025 0.1 .F."],
    ...["2 O'Rourke Oslo", "0 NORTHERN Tromsø", "LEFT_OVER", "3.00"],
    ...["There is no such column or variable NOTHING", "code must be unique"],
  ]);
});

test("a local virtual table takes bound arguments, and writes back by key", async (t) => {
  const lines = await runScript(`${DATA}
create virtualtable visits connstr "local" as call calls_at("{m_arg1}", ?m_arg2)
public m_arg1 = "BGO", m_arg2 = 0.15
use visits
? reccount(), fee, used("picked")
try
   replace fee with 3
catch to problem
   ? problem.message
endtry
alter virtualtable visits table "calls"
use visits
replace fee with 3
m_arg1 = 'BGO") or .t. or ("'
use visits
? reccount()
select id from calls where fee = 3
proc calls_at(place, least)
   select * from calls where port = ?place and fee > ?least into cursor picked
   return setResultSet("picked")
endproc`);
  t.deepEqual(lines, [
    "1 0.20 .F.",
    "The virtual table is read-only, as it lacks a TABLE or a KEYFIELDLIST",
    "0",
    "ID",
    "2",
  ]);
});

test("a condition on an indexed column finds the same rows, and leaves the work area alone", async (t) => {
  const lines = await runScript(`${DATA}
use calls
index on port tag port descending
index on id tag few for id > 1
set filter to fee > 5
go top
? implode(",", sqlvalues('select id from calls where port = "BGO"')), sqleval("select port from calls where id = 1")
? alen(sqlvalues('select id from calls where port = "BG"')), order(), recno()
select a.id, sea!calls.id, cast(a.fee * 10 as int) as tenths from calls a join calls using (port) where a.id = 1 and calls.id = 2
select name, group_concat(id) as ids from ports left join calls on port = code where port = "BGO" or id = 3 group by 1
create view dear as select recno() as n from calls where id = 3
create view dear as select recno() + 1 as n from calls where id = 3
use dear
? n`);
  t.deepEqual(lines, [
    "1,2 BGO",
    "0 FEW 3",
    "ID_A ID_B TENTHS",
    "1 2 1",
    "NAME IDS",
    "Bergen 1,2",
    "Tromsø 3",
    "4",
  ]);
});

test("without a key, a row of a local virtual table is known by all its columns", async (t) => {
  const lines = await runScript(`
create table fees (port char(3), fee int)
insert into fees values ("BGO", 1), ("TOS", 2), ("TOS", 2)
create virtualtable all_fees connstr "local" table "fees" as select * from fees
use all_fees
try
   replace all fee with 9
catch to problem
   ? problem.message, implode(",", sqlvalues("select fee from fees"))
endtry`);
  t.deepEqual(lines, ["Several rows of the base table have this key 9,2,2"]);
});

test("a statement past SQLite's limits is an error that TRY catches", async (t) => {
  const lines = await runScript(`${DATA}
foreach array("max(" + replicate("1,", 2000) + "1)", replicate("id+", 2000) + "1", replicate("(", 500) + "1") as terms
   try
      select &terms from calls
   catch to problem
      ? problem.errorno
   endtry
endfor`);
  t.deepEqual(lines, ["1004", "1004", "1004"]);
});

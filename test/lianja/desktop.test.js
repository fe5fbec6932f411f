import test from "ava";
import { runScript } from "../support/lianja.js";
import { compile, translateIn } from "../support/prg.js";
import { folderWith } from "../support/scratch.js";
import { KEYS, startInTerminal } from "../support/terminal.js";

const CREW = `
create table crew (name char(8) picture "@!" help "As in the passport" check not empty(name) error "Name them", age int)
insert into crew values ("Ada", 30), ("Bo", 41), ("Cy", 52)
use crew`;

async function inTerminal(t, source) {
  const cwd = folderWith({ "main.prg": source });
  return startInTerminal(t, compile(await translateIn(cwd, ["main.prg"], { dialect: "lianja" })), { cwd });
}

test("windows and a menu bar, served by READ EVENTS", async (t) => {
  const session = await inTerminal(
    t,
    `
define window log from 10, 10 to 14, 50 title "Log"
activate window log
?? "Begun"
activate screen
define menu main
define pad crew of main prompt "\\<Crew"
define popup jobs
define bar 1 of jobs prompt "Hide" message "Puts the log away"
define bar 2 of jobs prompt "Never" skip for True
define bar 3 of jobs prompt "More"
define popup more
define bar 7 of more prompt "Show"
on pad crew of main activate popup jobs
on bar 3 of jobs activate popup more
on selection bar 1 of jobs hide window log
on selection popup more do report with bar(), prompt(), pad()
on key label f2 clear events
activate menu main nowait
read events
release window log
? "Left", wexist("log")
proc report(number, text, pad)
   activate window log
   ? etos(number), text, pad
   activate screen
endproc`,
  );
  await session.until(" Crew");
  t.regex(session.text, /┌─+ Log ─+┐\n +│Begun +│/);
  await session.type(KEYS.enter, "Puts the log away");
  await session.type(KEYS.enter, (text) => !text.includes("Begun"));
  await session.type(KEYS.enter + KEYS.down + KEYS.enter, "Show");
  await session.type(KEYS.enter, "7 Show CREW");
  t.regex(session.text, /│Begun +│/);
  await session.type("\x1bOQ", "status 0");
  t.regex(session.text, /Left \.F\./);
  t.notRegex(session.text, /Begun|Crew/);
});

test("BROWSE and READ show a refusal, and let the user try again", async (t) => {
  const session = await inTerminal(
    t,
    `${CREW}
browse fields name:h="Sailor", age:r, twice = age * 2 for age > 35 or age = 0 title "Crew"
@ 2, 2 get name
read
? implode(",", sqlvalues("select name from crew")), etos(_result)`,
  );
  const clear = "\x19";
  await session.until("Record 2");
  t.regex(session.text, /Sailor +AGE +twice[^]*BO +│ +41 │ +82/);
  t.notRegex(session.text, /ADA/);
  await session.type(KEYS.enter + clear + KEYS.enter, "Name them");
  await session.type(`${KEYS.enter}ben${KEYS.enter}`, "BEN");
  await session.type("\x0e", "New record");
  await session.type(KEYS.enter, "Name them");
  await session.type(`${KEYS.enter}di${KEYS.enter}`, "Record 4");
  await session.type("\x17", "As in the passport");
  await session.type(clear + KEYS.enter, "Name them");
  await session.type(`${KEYS.enter}eve`, "EVE");
  await session.type(KEYS.enter, "ADA,BEN,CY,EVE 4");
});

test("a popup, a BROWSE to choose from, and a question", async (t) => {
  const lines = await runScript(`${CREW}
define popup rigs from 3, 3
define bar 2 of rigs prompt "\\<Ketch"
define bar 1 of rigs prompt "Sloop"
keyboard chr(24) + chr(13)
activate popup rigs
? bar(), prompt()
keyboard chr(24) + chr(13)
browse noedit size 300, 200
? _result, name
keyboard "n"
? messagebox("Sail?", 36), messagebox("Moored")
try
   activate window nowhere
catch to problem
   ? problem.message
endtry`);
  t.deepEqual(lines, ["2 Ketch", "2 BO", "Moored", "7 1", "There is no such window"]);
});

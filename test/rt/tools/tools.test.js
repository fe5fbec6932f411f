import { execFileSync } from "node:child_process";
import test from "ava";
import fc from "fast-check";
import { selectDialect } from "../../../dist/rt/core/dialect.js";
import { ref } from "../../../dist/rt/core/ref.js";
import { fClose, fRead, fWrite } from "../../../dist/rt/lib/system/low-level.js";
import * as tools from "../../../dist/rt/tools/index.js";
import { enterScratchFolder } from "../../support/scratch-folder.js";

test("Crypt undoes itself, and depends on the password", (t) => {
  const secret = tools.crypt("some text", "password");
  t.is(tools.crypt(secret, "password"), "some text");
  t.false(["some text", tools.crypt("some text", "passwore")].includes(secret));
});

test("after CSetRef, a direct call, as a macro makes it, still returns the string", (t) => {
  const text = ref("abc");
  tools.cSetRef(true);
  t.deepEqual([tools.charMirr(text), text.value, tools.cSetRef(false)], ["cba", "cba", true]);
});

test("functions that fail in the native libraries work as documented", (t) => {
  t.is(tools.charRelA("b", "abcb", "4", "1234"), 4);
  t.is(tools.charRelRep("b", "abcb", "2", "1232", "X"), "1X3X");
  t.is(tools.token("a,,", ",", undefined, 5), "a");
  t.is(tools.strDiff("", "ab"), 2);
});

test("the machine's clock is not set", (t) => {
  t.false(tools.setSystemClock("12:00:00"));
});

for (const dialect of ["xharbour", "harbour"]) {
  test.serial(`${dialect}'s serialized values come back, and cut ones are NIL`, (t) => {
    selectDialect(dialect);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.maxSafeInteger(),
        fc.string(),
        fc.boolean(),
        fc.array(tie("value")),
      ),
    }));
    const returns = (each) => {
      const data = tools.hbSerialize(each);
      return (
        JSON.stringify(tools.hbDeserialize(data)) === JSON.stringify(each) &&
        tools.hbDeserialize(data.slice(0, -1)) === undefined
      );
    };
    t.notThrows(() => fc.assert(fc.property(value, returns), { seed: 1, numRuns: 200 }));
  });
}

test.serial("a server and its client talk over the loopback address", (t) => {
  const server = tools.hbInetServer(0, undefined, "127.0.0.1");
  const client = tools.hbInetConnect("127.0.0.1", tools.hbInetPort(server));
  const peer = tools.hbInetAccept(server);
  tools.hbInetTimeout(peer, 20);
  t.deepEqual([tools.hbInetRecvLine(peer), tools.hbInetErrorDesc(peer)], ["", "Timeout"]);
  tools.hbInetClearTimeout(peer);
  t.is(tools.hbInetSend(client, "one\r\n╔two"), 9);
  tools.hbInetClose(client);
  const rest = ref("......");
  t.deepEqual(
    [tools.hbInetRecvLine(peer), tools.hbInetRecvAll(peer, rest), rest.value],
    ["one", 4, "╔two.."],
  );
  t.deepEqual([tools.hbInetRecv(peer, rest), tools.hbInetErrorCode(peer)], [0, -2]);
  t.deepEqual(
    [peer, server, server].map((socket) => tools.hbInetClose(socket)),
    [0, 0, -1],
  );
});

test.serial("a serial port gives back what a device that echoes was sent", (t) => {
  enterScratchFolder(t);
  execFileSync("mkfifo", ["echo"]);
  tools.comDevName(1, "echo");
  t.deepEqual([tools.comCount(1), tools.comSend(1, "abc"), tools.comOpen(1)], [-1, 3, true]);
  t.deepEqual([tools.comSend(1, "hello"), tools.comSend(1, 33), tools.comCount(1)], [0, 0, 6]);
  t.deepEqual(
    [tools.comRead(1, 2, true), tools.comRead(1, 4), tools.comFlush(1), tools.comRead(1)],
    ["he", "hell", true, ""],
  );
  t.deepEqual([tools.comClose(1), tools.comClose(1)], [true, false]);
});

test.serial("a started program is fed, read and waited for", (t) => {
  const [input, output, text] = [ref(), ref(), ref("....")];
  const handle = tools.hbProcessOpen("sh -c 'cat; exit 3'", input, output);
  t.deepEqual(
    [fWrite(input.value, "hi"), tools.hbProcessValue(handle, false), fClose(input.value)],
    [2, -1, true],
  );
  t.deepEqual([fRead(output.value, text, 4), text.value, tools.hbProcessValue(handle)], [2, "hi..", 3]);
  t.is(tools.hbProcessOpen("no-such-program", input), -1);
});

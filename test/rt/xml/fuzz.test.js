import test from "ava";
import fc from "fast-check";
import iconv from "iconv-lite";
import { decode } from "../../../dist/rt/core/codepage.js";
import { TXmlDocument, XmlStatus } from "../../../dist/rt/xml/index.js";
import { damage, damaged, fuzzing } from "../../support/fuzz.js";

const PIECES = `<a> </a> <b x='1' /> <!-- --> <![CDATA[ ]]> <?p ?> <!D [ &# &#x 99999999; &lt;`.split(" ");

const sample = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>
<!DOCTYPE menu [ <!ENTITY e "x"> ]><menu><!-- today --><dish name='Crème' price="4&#46;5">
  <![CDATA[a < b]]> &amp; &#xE9;<?print now?></dish><dish/></menu>`;
const FILES = ["utf-8", "utf-16", "utf-16be", "utf-32", "windows-1252"].map((encoding) =>
  iconv.encode(sample(encoding), encoding),
);

// The fuzzed documents would earn notices.
process.env.PRG2TS_QUIET = "1";

test("fuzz XML: any input is read or reported, and what was read can be written", (t) => {
  const input = fc.oneof(
    fc.string({ unit: fc.constantFrom(...PIECES, ..."<>&;\"'=/ \n\0x9é\x1a"), size: "medium" }),
    fc.tuple(fc.constantFrom(...FILES), damage()).map((parts) => decode(damaged(...parts))),
  );
  const property = fc.property(input, (source) => {
    const document = new TXmlDocument().read(source);
    const { nStatus, nError, nLine, oErrorNode } = document;
    document.toString();
    return (
      nStatus === (nError === 0 ? XmlStatus.OK : XmlStatus.MALFORMED) &&
      (oErrorNode === undefined) === (nError === 0) &&
      nLine >= 1 &&
      nLine <= source.split(/[\r\n]/).length
    );
  });
  t.notThrows(() => fc.assert(property, fuzzing(1, 2000)));
});

import test from "ava";
import fc from "fast-check";
import { Hash } from "../../../dist/rt/core/hash.js";
import { parseXml, TXmlDocument, TXmlNode, XmlStyle, XmlType } from "../../../dist/rt/xml/index.js";

const SEED = { seed: 20_240_131, numRuns: 120 };
const name = fc.stringMatching(/^[a-zA-Z_][\w.:-]{0,6}$/);
const anyText = fc.string({ unit: fc.constantFrom(..."ab ;#&<>\"'\n]é€", "&amp;", "]]>") });
// Reading trims text, as in xHarbour.
const text = anyText.map((each) => `.${each}.`);
const attributes = fc.uniqueArray(fc.tuple(name, anyText), { selector: ([key]) => key, maxLength: 3 });
const { element } = fc.letrec((tie) => ({
  element: fc.record({
    name,
    attributes: attributes.map((pairs) => pairs.toSorted(([a], [b]) => (a < b ? -1 : 1))),
    data: fc.option(text, { nil: undefined }),
    children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie("element"), { maxLength: 4 })),
  }),
}));

function build(shape) {
  const node = new TXmlNode().new(XmlType.TAG, shape.name, Hash.of(...shape.attributes), shape.data);
  for (const child of shape.children) node.addBelow(build(child));
  return node;
}

function childrenOf(node) {
  const children = [];
  for (let child = node.oChild; child; child = child.oNext) children.push(child);
  return children;
}

const shapeOf = (node) => ({
  name: node.cName,
  attributes: [...node.aAttributes],
  data: node.cData,
  children: childrenOf(node).map(shapeOf),
});

test("a tree comes back the same in every style and encoding", (t) => {
  const style = fc.constantFrom(0, XmlStyle.INDENT, XmlStyle.TAB, XmlStyle.THREESPACES, XmlStyle.NONEWLINE);
  const encoding = fc.constantFrom("UTF-8", "UTF-16", "ISO-8859-1", "US-ASCII", "windows-1252");
  const property = fc.property(element, style, encoding, (shape, flags, charset) => {
    const document = new TXmlDocument().new(`<?xml version="1.0" encoding="${charset}"?>`);
    document.oRoot.addBelow(build(shape).cloneTree());
    const again = new TXmlDocument().read(document.toString(flags));
    t.is(JSON.stringify(shapeOf(again.oRoot.oChild.oNext)), JSON.stringify(shapeOf(build(shape))));
    t.is(again.toString(flags), document.toString(flags));
  });
  fc.assert(property, SEED);
});

test("any text in a CDATA section, comment or instruction stays text", (t) => {
  const hostile = fc.string({ unit: fc.constantFrom("]]>", "-->", "?>", "<x/>", "]", "-", "?", ">") });
  const property = fc.property(
    hostile,
    fc.constantFrom(XmlType.CDATA, XmlType.COMMENT, XmlType.PI),
    (data, type) => {
      const node = new TXmlNode().new(type, type === XmlType.PI ? "p" : undefined, undefined, data);
      const parts = childrenOf(parseXml(node.toString()));
      t.true(parts.every((part) => part.nType === type));
      if (type === XmlType.CDATA) t.is(parts.map((part) => part.cData).join(""), data);
    },
  );
  fc.assert(property, SEED);
});

test("links stay sound under any edits", (t) => {
  const edits = ["addBelow", "insertBefore", "insertAfter", "insertBelow", "unlink"];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(5), fc.nat(5)), { size: "medium" });
  const property = fc.property(steps, (list) => {
    const nodes = Array.from({ length: 6 }, (_, i) => new TXmlNode().new(XmlType.TAG, `n${i}`));
    for (const [edit, target, moved] of list) {
      try {
        nodes[target][edit](nodes[moved]);
      } catch (error) {
        t.regex(error.message, /inside itself/);
      }
    }
    for (const node of nodes) {
      t.is(node.oNext?.oPrev ?? node, node);
      t.deepEqual(
        childrenOf(node)
          .map((n) => n.cName)
          .sort(),
        nodes.filter((n) => n.oParent === node).map((n) => n.cName),
      );
    }
  });
  fc.assert(property, SEED);
});

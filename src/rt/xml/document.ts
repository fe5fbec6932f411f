import { isNumeric, valueOf } from "../core/numeric.js";
import { XObject } from "../core/object.js";
import type { Arg, Value } from "../core/value.js";
import { notice } from "../io/notices.js";
import { GenCode } from "../errors/codes.js";
import { fail } from "../errors/raise.js";
import { hbXmlErrorDesc, XmlError, XmlStatus, XmlStyle, XmlType } from "./constants.js";
import { declaredEncoding, type Decoded, decodeXml, decodeXmlString, encodeXml } from "./encoding.js";
import { readHandle, readNamed, writeHandle, writeNamed } from "./files.js";
import { type TXmlIterator, TXmlIteratorRegEx, TXmlIteratorScan } from "./iterators.js";
import { TXmlNode } from "./node.js";
import { parseInto } from "./parser.js";
import { serialize, styleOf } from "./writer.js";

const HEADER = /^\s*<\?xml\s[^>]*\?>/i;

function refuse(operation: string, args: ArrayLike<Value>): never {
  return fail({ genCode: GenCode.ARG, subCode: 3012, operation, args });
}

/** An XML document: a tree of nodes, with reading, writing and searching. @xbase TXmlDocument */
export class TXmlDocument extends XObject {
  /** The nameless node above the top-level ones. */
  oRoot = new TXmlNode().new(XmlType.DOCUMENT);
  /** One of `XmlStatus`, for the last read. */
  nStatus: number = XmlStatus.OK;
  /** One of `XmlError`. */
  nError: number = XmlError.NONE;
  /** The line where reading stopped. */
  nLine = 1;
  oErrorNode: TXmlNode | undefined = undefined;
  /** How many nodes were read. */
  nNodeCount = 0;
  /** The style for when a method is given none. */
  nStyle: number | undefined = undefined;
  /** The `<?xml …?>` given to `new()`. It is written, but is no node. */
  cSignature = "";
  #search: TXmlIterator | undefined;
  #encoding: string | undefined;

  /** Starts from XML text, a file's name or handle, or a node. */
  new(source?: Arg<string | number | TXmlNode>, style?: Arg<number>): this {
    if (isNumeric(style)) this.nStyle = valueOf(style);
    if (source instanceof TXmlNode) this.oRoot = source;
    else if (isNumeric(source)) this.read(source);
    else if (typeof source === "string") {
      if (source.includes("<")) return this.#load(this.#takeHeader(decodeXmlString(source)), style);
      if (source.trim() === "") return this;
      const bytes = readNamed(source);
      return bytes ? this.#load(decodeXml(bytes), style, source) : this.#unreadable(XmlError.INVNODE);
    } else if (source !== undefined) refuse("TXMLDOCUMENT:NEW", arguments);
    return this;
  }

  /** Adds the nodes of XML text, or of the rest of an open file. */
  read(source: Arg<string | number>, style?: Arg<number>): this {
    if (typeof source === "string") return this.#load(decodeXmlString(source), style);
    if (!isNumeric(source)) return refuse("TXMLDOCUMENT:READ", arguments);
    const bytes = readHandle(valueOf(source));
    return bytes ? this.#load(decodeXml(bytes), style) : this.#unreadable(XmlError.IO);
  }

  /** The bytes of the document, in the encoding that it declares or was read in. */
  override toString(style?: Arg<number>): string {
    const flags = styleOf(style ?? this.nStyle);
    const first = this.oRoot.oChild;
    const own = first?.nType === XmlType.PI && first.cName === "xml" ? first.toString() : undefined;
    const header = own === undefined ? this.cSignature : "";
    const text =
      header + (header && !(flags & XmlStyle.NONEWLINE) ? "\n" : "") + serialize(this.oRoot, flags);
    return encodeXml(text, declaredEncoding(own ?? header) ?? this.#encoding);
  }

  /** Writes to an open file, or to a file of that name, and tells whether it could. */
  write(target: Arg<number | string>, style?: Arg<number>): boolean {
    if (typeof target === "string") return writeNamed(target, this.toString(style));
    if (!isNumeric(target)) return refuse("TXMLDOCUMENT:WRITE", arguments);
    return writeHandle(valueOf(target), this.toString(style));
  }

  /** The first node that meets every criterion given. */
  findFirst(name?: Value, attribute?: Value, value?: Value, data?: Value): TXmlNode | undefined {
    this.#search = new TXmlIteratorScan().new(this.oRoot);
    return this.#search.find(name, attribute, value, data);
  }

  /** The same with regular expressions. */
  findFirstRegEx(name?: Value, attribute?: Value, value?: Value, data?: Value): TXmlNode | undefined {
    this.#search = new TXmlIteratorRegEx().new(this.oRoot);
    return this.#search.find(name, attribute, value, data);
  }

  findNext(): TXmlNode | undefined {
    return this.#search?.next();
  }

  next(): TXmlNode | undefined {
    return this.findNext();
  }

  /** The node last found. */
  curNode(): TXmlNode | undefined {
    return this.#search?.getNode();
  }

  /** A document whose root is the node last found. The nodes are shared. */
  getContext(): TXmlDocument {
    return new TXmlDocument().new(this.curNode() ?? this.oRoot);
  }

  errorMsg(): string {
    return hbXmlErrorDesc(this.nError);
  }

  #takeHeader({ text, ...rest }: Decoded): Decoded {
    const header = HEADER.exec(text)?.[0] ?? "";
    this.cSignature = header.trim();
    return { text: header.replace(/[^\n]/g, "") + text.slice(header.length), ...rest };
  }

  #load({ text, encoding, strayLine }: Decoded, style: Value, name = "XML"): this {
    if (strayLine)
      notice(
        `${name}:${strayLine}: the document is not UTF-8, so its letters were taken byte for byte. Name its encoding in <?xml … ?>.`,
      );
    const outcome = parseInto(this.oRoot, text, !(styleOf(style ?? this.nStyle) & XmlStyle.NOESCAPE));
    this.#encoding ??= encoding;
    this.nStatus = outcome.error === XmlError.NONE ? XmlStatus.OK : XmlStatus.MALFORMED;
    this.nError = outcome.error;
    this.nLine = outcome.line;
    this.oErrorNode = outcome.errorNode;
    this.nNodeCount += outcome.nodeCount;
    return this;
  }

  #unreadable(error: number): this {
    this.nStatus = XmlStatus.ERROR;
    this.nError = error;
    return this;
  }
}

// Ships as dist/bundle/load.js. Node 20 keeps no compiled code for ES modules, so the runtime is scripts.
// V8 refuses a cache that another version made, and then compiles the text as usual.
const fs = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

const folder = process.getBuiltinModule("node:path").dirname(import.meta.filename);
const loaded = new Map();

/** The exports of one of the bundle's scripts. */
export default function load(name) {
  let members = loaded.get(name);
  if (members) return members;
  const filename = `${folder}/${name}.script.js`;
  const cachedData = fs.readFileSync(`${folder}/${name}.cache`);
  const script = new Script(fs.readFileSync(filename, "latin1"), { filename, cachedData });
  loaded.set(name, (members = script.runInThisContext()(load, import.meta.url)));
  return members;
}

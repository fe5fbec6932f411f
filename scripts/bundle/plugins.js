import fs from "node:fs";
import path from "node:path";
import { BUNDLE, entryPoints, flatName, RUNTIME } from "./entry-points.js";

export const PART_CALL = /\bloadPart\(\s*"([^"]+)"/g;

/**
 * esbuild renames classes, whose names xBase can see. Its own `keepNames` would slow every closure, and
 * redefining `name` afterwards makes the class a dictionary, and so each `instanceof` a look-up.
 */
function withClassNames(text) {
  return text.replace(
    /^(?:export )?class ([\w$]+).* \{$/gm,
    (head, name) => `${head} static get name() { return "${name}"; }`,
  );
}

/** An entry point is an ES module, which programs may have imported; any other part is only a script. */
function partCall(part) {
  return entryPoints().includes(part)
    ? `loadPart("../bundle/${flatName(part)}"`
    : `$load("${flatName(part)}"`;
}

/** Every part first imports the main entry point, so that all which that needs lands in one shared chunk. */
export const parts = {
  name: "parts",
  setup(bundler) {
    bundler.onResolve({ filter: /^part:/ }, (args) => ({ path: args.path.slice(5), namespace: "part" }));
    bundler.onLoad({ filter: /./, namespace: "part" }, (args) => ({
      contents: `import "./index.js"; export * from "./${args.path}.js";`,
      resolveDir: RUNTIME,
    }));
    // A module keeps its own address, and its parts come from the bundle.
    bundler.onLoad({ filter: /\.js$/, namespace: "file" }, (args) => {
      const home = JSON.stringify(path.relative(BUNDLE, args.path).replaceAll(path.sep, "/"));
      const contents = fs
        .readFileSync(args.path, "utf8")
        .replace(PART_CALL, (_, part) => partCall(part))
        .replaceAll("import.meta.url", `new URL(${home}, import.meta.url).href`);
      return { contents: withClassNames(contents) };
    });
  },
};

/** An `import` of a built-in module reads all its properties, and so loads streams, promises and more. */
export const builtIns = {
  name: "built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, (args) => ({ path: args.path, namespace: "built-in" }));
    bundler.onLoad({ filter: /./, namespace: "built-in" }, (args) => {
      const names = Object.keys(process.getBuiltinModule(args.path)).filter((name) =>
        /^[a-z]\w*$/i.test(name),
      );
      const lines = [
        `const load = () => process.getBuiltinModule("${args.path}");`,
        "const member = (name) => load()[name];",
        "export default /* @__PURE__ */ load();",
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ member("${name}");`),
      ];
      return { contents: lines.join("\n") };
    });
  },
};

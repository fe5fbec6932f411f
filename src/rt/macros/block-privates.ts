// A PRIVATE that a macro's block creates ends with the block, unless SET MACRO BLOCK VARS says otherwise.
import type { CodeBlock, Expression } from "../../syntax/expression.js";
import { aliasKind, someExpression } from "../../syntax/walk.js";
import { settings } from "../core/settings.js";
import type { Block } from "../core/value.js";
import { privateScope } from "../memvars/declare.js";
import { scopedBlocks } from "../memvars/store.js";
import { invoke, takingReferences } from "../symbols/callable.js";
import { type BlockScope, findParameter } from "./frames.js";

export function mayCreatePrivate({ expressions }: CodeBlock, scope: BlockScope): boolean {
  const creates = (node: Expression): boolean => {
    if (node.kind !== "assign" || node.operator) return false;
    const { target } = node;
    if (target.kind === "aliased") return aliasKind(target.alias) === "memvar";
    return (
      target.kind === "macro" || (target.kind === "name" && !findParameter(scope, target.name.toUpperCase()))
    );
  };
  return expressions.some((each) => someExpression(each, creates));
}

export function withOwnPrivates(inner: Block): Block {
  const state = { shares: settings.macroBlockVars };
  const block = takingReferences((...args) => {
    using _ = state.shares ? undefined : privateScope();
    return invoke(inner, args);
  });
  scopedBlocks.set(block, state);
  return block;
}

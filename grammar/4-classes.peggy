// What other compilers do with the rules of hbclass.ch is syntax here, so that a class stays a class.

ClassHeading
  = CREATE? linkage:Linkage CLASS name:Word clauses:ClassClause* End {
      return Object.assign({ kind: "class", name: name.text, linkage, parents: [] }, ...clauses);
    }

Linkage = STATIC { return "static"; } / "" { return "public"; }

ClassClause
  = (FROM / INHERIT) parents:(@Identifier ("(" ")")?)|1.., ","| { return { parents }; }
  / STATIC { return { linkage: "static" }; }
  / FUNCTION name:Word { return { functionName: name.text }; }
  / (METACLASS Word / MODULE FRIENDLY / IMPLEMENTS NAMESPACE Word) { return {}; }

MethodHeading
  = role:MethodWord ((FUNCTION / PROCEDURE) &(!CLASS Word))? prefix:(@Word ":")? name:Word signature:Signature owner:(CLASS @Word)? End {
      const message = role === "assign" ? { ...name, text: `_${name.text}` } : name;
      return build.heading(message, [], signature, (prefix ?? owner)?.text ?? "");
    }

MethodWord
  = (METHOD / CLASS METHOD / CLASSMETHOD / ACCESS / DESTRUCTOR / CONSTRUCTOR / ERROR HANDLER / ON ERROR) { return "method"; }
  / ASSIGN { return "assign"; }

// A line between CLASS and ENDCLASS.
MemberLine
  = visibility:Visibility ":" End { return { kind: "section", visibility }; }
  / (ENDCLASS / END) Anything { return { kind: "end" }; }
  / FRIEND Anything { return { kind: "ignored" }; }
  / INLINE METHOD name:Word signature:Signature End { return { kind: "inlineMethod", name: name.text, ...signature }; }
  / sync:Sync role:MethodRole name:Word signature:Signature clauses:MethodClause* End {
      return Object.assign({ kind: "method", role, name: name.text, sync }, signature, ...clauses);
    }
  / OPERATOR operator:StringToken parameters:(ARG @Names)? clauses:MethodClause* End {
      const head = { kind: "method", role: "method", name: "", operator: operator.text, variadic: false };
      return Object.assign(head, { parameters: parameters ?? [] }, ...clauses);
    }
  / head:VariableWord names:Identifier|1.., ","| clauses:VariableClause* End {
      return Object.assign({ kind: "variable", names }, head, ...clauses);
    }

Sync = SYNC { return true; } / "" { return false; }

Visibility
  = (EXPORTED / VISIBLE / PUBLIC / PUBLISHED) { return "exported"; }
  / PROTECTED { return "protected"; }
  / (HIDDEN / PRIVATE) { return "hidden"; }

MethodRole
  = ACCESS (METHOD &Word)? { return "access"; }
  / ASSIGN (METHOD &Word)? { return "assign"; }
  / (METHOD / CLASS METHOD / !CLASS CLASSMETHOD / MESSAGE / DELEGATE) { return "method"; }
  / CONSTRUCTOR { return "constructor"; }
  / (ERROR HANDLER / ON ERROR FUNCTION?) { return "errorHandler"; }
  / DESTRUCTOR (FUNCTION &Word)? { return "destructor"; }

MethodClause
  = INLINE ("[" Word "]")? inline:Expression|1.., ","| { return { inline }; }
  / BLOCK block:Expression { return { block }; }
  / (VIRTUAL / DEFERRED) { return { inline: [] }; }
  / CONSTRUCTOR { return { role: "constructor" }; }
  / SYNC { return { sync: true }; }
  / OPERATOR operator:StringToken { return { operator: operator.text }; }
  / METHOD name:Word Signature { return { implementation: name.text }; }
  / EXTERN name:Word Signature { return { external: name.text }; }
  / SharedClause

VariableWord
  = (VAR / DATA / INSTVAR) { return { storage: "instance" }; }
  / PROPERTY { return { storage: "instance", persistent: true }; }
  / (CLASS VAR / !CLASS CLASSVAR) { return { storage: "class" }; }
  / (CLASS DATA / CLASSDATA) { return { storage: "shared" }; }
  / visibility:Visibility ((VAR / DATA) &Word)? { return { storage: "instance", visibility }; }

VariableClause
  = (INIT / DEFAULT / Becomes) value:Expression { return { value }; }
  / (READONLY / RO) { return { readonly: true }; }
  / SHARED { return { storage: "shared" }; }
  / SYNC { return {}; }
  / SharedClause

SharedClause
  = visibility:Visibility { return { visibility }; }
  / type:AsType { return { type }; }
  / IS name:Word Signature { return { is: name.text }; }
  / (TO / IN) name:Word { return { to: name.text }; }
  / (PERSISTENT / PROPERTY) { return { persistent: true }; }
  / (SETGET / NOSAVE) { return {}; }

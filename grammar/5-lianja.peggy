// LianjaScript. Its forms become the common syntax tree; src/transpile/lianja finishes what needs scopes.

Lianja = &{ return dialect === "lianja"; }

MemberLink
  = "." name:Word args:Arguments? {
      const where = at();
      return (receiver) => build.send(where, receiver, name.text, args);
    }

ScriptPrimary
  = "." name:Word args:Arguments? { return build.send(at(), undefined, name.text, args); }
  / "{" month:NumberToken "/" day:NumberToken "/" year:NumberToken "}" {
      return build.call({ ...month, text: "CToD" }, [script.text(month, [month, day, year].map(({ text }) => text).join("/"))], dialect);
    }
  / (ARRAY / OBJECT) "(" &((StringToken / NumberToken) Gives) pairs:(@Expression Gives @Expression)|1.., ","| ")" {
      return script.runtime(at(), "withMembers", [build.call(at(), [], dialect), { kind: "hash", at: at(), pairs }]);
    }
  / NEW name:Word args:Arguments { return script.runtime(name, "createObject", [script.text(name, name.text), ...args]); }

ScriptLine
  = "=" expression:Expression End { return build.action(expression); }
  / command:Macro End { return build.action(script.runtime(command.at, "macroCommand", [command.source])); }
  / &{ return script.isSql(tokens); } Anything { return script.sql(tokens); }
  / &("w" !(AssignOperator / "=" / Arrow)) @ScriptStatement
  / &{ return script.appends(tokens); } list:Chain "[" "]" ("=" / Becomes) value:Expression End {
      return build.action(script.runtime(list.at, "appendElement", [list, value]));
    }
  / &{ return script.assignsToCall(tokens); } name:Name indexes:Arguments "=" value:Expression End {
      return build.action(build.assign(build.index(name, indexes), undefined, value, error));
    }

// What is no statement as it stands may become one when its macros are replaced.
MacroLine
  = &{ return script.hasMacro(tokens); } @(
      SCAN Anything { return { kind: "while", test: script.runtime(at(), "scan", [script.command(tokens, "__")]) }; }
    / !(IF / ELSEIF / CASE / FOR / FOREACH / DO? WHILE / RETURN / Word (AssignOperator / "=")) [wm] Anything {
        return build.action(script.command(tokens));
      })

ScriptStatement
  = Word &{ return script.closingLine(words[0]); } Word? End { return script.closingLine(words[0]); }
  / DEFINE CLASS name:Word parent:(AS @Identifier)? End { return script.classHeading(name, parent); }
  / (PROTECTED / HIDDEN / PUBLIC / PRIVATE) &((PROCEDURE / FUNCTION) Word) @Heading
  / (PROTECTED / HIDDEN) &Word @Property
  / FOREACH list:Expression AS key:(@Name Gives)? value:Name End { return script.forEach(list, key, value); }
  / FOR EACH value:Name IN list:Expression End { return script.forEach(list, null, value); }
  / SCAN clauses:ScopeClause* End { return { kind: "while", test: script.runtime(at(), "scan", [], clauses.flat()) }; }
  / CATCH TO variable:Name End { return { kind: "recover", variable }; }
  / WITH !(OBJECT Word) subject:Expression End { return { kind: "with", subject }; }
  / (DIMENSION / DECLARE) arrays:Dimensioned|1.., ","| End { return script.dimension(arrays); }
  / scope:ArrayScope (ARRAY &Word)? declarators:ScriptDeclarator|1.., ","| End { return { kind: "declare", scope, declarators }; }
  / SET LOCAL state:(ON / OFF) End { return script.setLocal(at(), words[2] === "ON"); }
  / NAMESPACE Word End { return { kind: "empty" }; }

Property
  = target:Name "=" value:Expression End { return build.action(build.assign(target, undefined, value, error)); }
  / names:Names End { return { kind: "declare", scope: "local", declarators: names.map((target) => ({ target })) }; }

ScopeClause
  = FOR test:Expression { return { key: "for", value: script.block(test) }; }
  / WHILE test:Expression { return { key: "while", value: script.block(test) }; }
  / NEXT value:Expression { return { key: "next", value }; }
  / RECORD value:Expression { return { key: "record", value }; }
  / REST { return { key: "rest", value: { kind: "boolean", at: at(), value: true } }; }
  / ALL { return []; }

ArrayScope = LOCAL { return "local"; } / PRIVATE { return "private"; } / PUBLIC { return "public"; }

Sizes = "(" @Expression|1.., ","| ")" / "[" @Expression|.., ","| "]"

Dimensioned = name:Name sizes:Sizes AsType? { return { name, sizes }; }

ScriptDeclarator
  = target:Identifier sizes:Sizes AsType? { return { target, value: script.newArray(target.at, sizes) }; }
  / target:Identifier AsType? value:((Becomes / "=") @Expression)? { return { target, value: value ?? undefined }; }

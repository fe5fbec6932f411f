// One line at a time. parse/blocks.ts puts the lines together, so that one mistake hides no other.

Line
  = Lianja @ScriptLine
  / &("w" !(AssignOperator / "=" / Arrow)) &{ return build.mayBeKeyword(words[0]); } @KeywordLine
  / expression:Action End { return build.action(expression); }
  / Lianja @MacroLine

// `=` assigns only at the start of a statement.
Action
  = target:Chain "=" value:Expression { return build.assign(target, undefined, value, error); }
  / Expression

Condition = items:Expression|1.., ","| End { return items.length === 1 ? items[0] : { kind: "list", at: at(), items }; }

KeywordLine
  = IF test:Condition &{ return !build.isIif(test); } { return { kind: "if", test }; }
  / ELSE Remark { return { kind: "else" }; }
  / ELSEIF test:Condition { return { kind: "elseIf", test }; }
  / DO CASE Remark { return { kind: "doCase" }; }
  / CASE test:Condition { return { kind: "case", test }; }
  / (OTHERWISE Remark / NotClipper DEFAULT End) { return { kind: "otherwise" }; }
  / DO? WHILE test:Condition { return { kind: "while", test }; }
  / Loop
  / Closing
  / EXIT End { return { kind: "exit" }; }
  / LOOP End { return { kind: "loop" }; }
  / RETURN value:Expression? End { return { kind: "return", value: value ?? undefined }; }
  / BREAK !"(" value:Expression? End { return build.action(build.call({ ...at(), text: "Break" }, value ? [value] : [], dialect)); }
  / NotClipper DO? SWITCH subject:Condition { return { kind: "switch", subject }; }
  / NotClipper WITH OBJECT subject:Condition { return { kind: "with", subject }; }
  / Recovery
  / DO callee:(Word / Macro) ("." Word)? args:(WITH @Argument|.., ","|)? End { return build.action(build.doCall(callee, args ?? [])); }
  / DO callee:Word args:Arguments End { return build.action(build.call(callee, args, dialect)); }
  / Heading
  / Variables

// Clipper ignores whatever follows a closing word.
Remark = (!([[(:] / Increment) / &"(" &{ return tokens[offset()].spaced; }) Anything

// END and NEXT may be variables too.
Closing
  = Word &{ return build.isClosing(words[0]); } (Remark / &{ return !/^(END|NEXT)$/.test(words[0]); } Anything) { return { kind: "end", word: words[0] }; }

Loop
  = NotClipper FOR EACH variables:Chain|1.., ","| IN sources:Argument|1.., ","| descending:Descend End {
      return { kind: "forEach", variables, sources, descending };
    }
  / FOR counter:Chain (Becomes / "=") from:Expression TO to:Expression step:(STEP @Expression)? End {
      return { kind: "for", counter: build.assignable(counter, error), from, to, step: step ?? undefined };
    }

Descend = DESCEND { return true; } / "" { return false; }

Recovery
  = BEGIN SEQUENCE handler:(WITH @Expression)? End { return { kind: "sequence", traps: false, handler: handler ?? undefined }; }
  / NotClipper TRY End { return { kind: "sequence", traps: true }; }
  / RECOVER variable:(USING @Chain)? End { return { kind: "recover", variable: variable ?? undefined }; }
  / NotClipper CATCH variable:Name? End { return { kind: "recover", variable: variable ?? undefined }; }
  / NotClipper (ALWAYS / FINALLY) End { return { kind: "always" }; }

Heading
  = modifiers:Modifier* (FUNCTION / PROCEDURE) name:Word signature:Signature owner:(CLASS @Word)? End {
      return build.heading(name, modifiers, signature, owner?.text);
    }
  / ClassHeading
  / MethodHeading

Modifier = (STATIC / INIT / EXIT / UTILITY / CRITICAL) { return words[offset()]; }

Signature
  = list:("(" @ParameterList ")")? returnType:AsType? {
      return { parameters: [], variadic: false, ...list, returnType: returnType ?? undefined };
    }

Variables
  = GLOBAL EXTERNAL names:Names End { return { kind: "announce", scope: "external", names }; }
  / THREAD STATIC declarators:Declarator|1.., ","| End { return { kind: "declare", scope: "static", perThread: true, declarators }; }
  / scope:LexicalScope declarators:Declarator|1.., ","| End { return { kind: "declare", scope, declarators }; }
  / scope:DynamicScope declarators:MemvarDeclarator|1.., ","| End { return { kind: "declare", scope, declarators }; }
  / PARAMETERS names:Names End { return { kind: "parameters", local: false, names }; }
  / LPARAMETERS names:Names End { return { kind: "parameters", local: true, names }; }
  / (FIELD / _FIELD) names:Names alias:(IN @Word)? End { return { kind: "announce", scope: "field", names, alias: alias?.text }; }
  / MEMVAR names:Names End { return { kind: "announce", scope: "memvar", names }; }
  / SET PROCEDURE TO Anything { return build.pull(tokens.slice(3)); }
  / (EXTERNAL / REQUEST / ANNOUNCE / DYNAMIC) Word|1.., ","| End { return { kind: "empty" }; }
  / DECLARE Word ("(" / Word) Anything { return { kind: "empty" }; }

Names = Parameter|1.., ","|

LexicalScope
  = LOCAL { return "local"; }
  / STATIC { return "static"; }
  / Xharbour GLOBAL { return "global"; }

DynamicScope = (PRIVATE / DECLARE) { return "private"; } / PUBLIC { return "public"; }

Declarator = name:Identifier rest:DeclaratorTail { return build.declarator(name, rest); }

MemvarDeclarator
  = (Word Arrow)? name:(Identifier / Macro) rest:DeclaratorTail { return build.declarator(name, rest); }

DeclaratorTail
  = sizes:("[" @Expression|1.., ","| "]")* type:AsType? value:((Becomes / "=") @Expression)? late:AsType? {
      return { sizes: sizes.flat(), type: type ?? late ?? undefined, value: value ?? undefined };
    }

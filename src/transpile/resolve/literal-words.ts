import type { Program } from "./model.js";

const WORD = /[A-Z_]\w*/g;

/** Macros are mostly made of a program's own literals, so the words in those tell what macros will touch. */
export function noteWords(literal: string, program: Program): void {
  if (program.literals.has(literal)) return;
  program.literals.add(literal);
  const text = literal.toUpperCase();
  const assigns = /:=|[-+*/]=|\w\+\+|\+\+\w|\w--(?![-\w])|[(,]\s*@\s*\w/.test(text);
  for (let match; (match = WORD.exec(text));) {
    const { 0: word, index } = match;
    program.words.add(word);
    if (assigns) program.assignedWords.add(word);
    if (/^\s*\(/.test(text.slice(index + word.length, index + word.length + 4)))
      program.calledWords.add(word);
    if (text[index - 1] === ":") program.sentWords.add(word);
  }
  const name = /^\s*(?:M->)?([A-Z_]\w*)\s*(?:$|\[)/.exec(text)?.[1];
  if (name) program.nameWords.add(name);
}

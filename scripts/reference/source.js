// For generators that take their words from comments in the source.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export function parse(file) {
  return ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** The text of the TSDoc comment on a declaration or a property, if it has one. */
export function commentOn(node) {
  return ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).at(-1)?.comment);
}

// Adds a command to a cmdset in a file that its owner may have edited in any way. The file is parsed,
// and whole lines are inserted in its own style; nothing that is there is changed.
import ts from 'typescript';

interface Insertion {
  readonly at: number;
  readonly text: string;
}

/**
 * Gives `source` with `command` imported from `from` and added by the class `set`, or null if it is
 * not plain where the lines would go.
 */
export function addToCmdset(
  source: string,
  set: string,
  command: string,
  from: string,
): string | null {
  const file = ts.createSourceFile('cmdsets.ts', source, ts.ScriptTarget.Latest, true);
  const lastImport = file.statements.findLast(ts.isImportDeclaration);
  const Class = file.statements.filter(ts.isClassDeclaration).find((c) => c.name?.text === set);
  if (!lastImport || !Class || mentions(file, command)) return null;

  const quote = lastImport.moduleSpecifier.getText().charAt(0);
  const semicolon = lastImport.getText().endsWith(';') ? ';' : '';
  const importing = lineAfter(
    lastImport,
    `import { ${command} } from ${quote}${from}${quote}${semicolon}`,
  );
  const adding = intoClass(Class, `this.add(${command})${semicolon}`, semicolon);
  if (!importing || !adding) return null;

  const lineEnd = source.includes('\r\n') ? '\r\n' : '\n';
  return [importing, adding]
    .sort((a, b) => b.at - a.at)
    .reduce(
      (edited, { at, text }) =>
        edited.slice(0, at) + text.replaceAll('\n', lineEnd) + edited.slice(at),
      source,
    );
}

function intoClass(Class: ts.ClassDeclaration, line: string, semicolon: string): Insertion | null {
  if (Class.members.length === 0) {
    const method = ['atCmdsetCreation() {', `  super.atCmdsetCreation()${semicolon}`, `  ${line}`];
    const text = `${[...method, '}'].map((each) => `\n  ${each}`).join('')}\n`;
    return { at: Class.end - 1, text };
  }
  const body = Class.members
    .filter(ts.isMethodDeclaration)
    .find(({ name }) => name.getText() === 'atCmdsetCreation')?.body;
  const last = body?.statements.at(-1);
  // After a `return`, the new line might never run.
  return body && last && !holds(body, ts.isReturnStatement) ? lineAfter(last, line) : null;
}

/** A line below `node`, indented like it. The node must have its lines to itself, but for a comment. */
function lineAfter(node: ts.Node, line: string): Insertion | null {
  const { text } = node.getSourceFile();
  const before = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  const indent = /^\uFEFF?([ \t]*)$/.exec(before)?.[1];
  const rest = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(node.end))?.[0];
  if (indent === undefined || rest === undefined) return null;
  return { at: node.end + rest.length, text: `\n${indent}${line}` };
}

/** `defaults.CmdLook` is no mention of `CmdLook`: importing that name would clash with nothing. */
function mentions(file: ts.SourceFile, name: string): boolean {
  return holds(
    file,
    (node) =>
      ts.isIdentifier(node) &&
      node.text === name &&
      !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node),
  );
}

function holds(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => holds(child, test)) ?? false);
}

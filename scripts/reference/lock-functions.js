// Every built-in lock function, from its comment: the ways to call it, a colon, and when it passes.
import { table } from './markdown.js';
import { commentOn, parse } from './source.js';

const FILE = 'packages/core/src/locks/lock-funcs.ts';

export default function lockFunctions() {
  const { initializer } = parse(FILE)
    .statements.flatMap(({ declarationList }) => declarationList?.declarations ?? [])
    .find(({ name }) => name.text === 'BUILT_IN_LOCK_FUNCS');
  const rows = initializer.properties.map((property) => {
    const name = property.name.text;
    const [, forms, meaning] = /^(`.*?`): (.+)/s.exec(commentOn(property) ?? '') ?? [];
    if (!forms?.startsWith(`\`${name}(`))
      throw new Error(
        `${name} in ${FILE} needs a comment such as: \`${name}(...)\`: it passes if...`,
      );
    return [forms, meaning];
  });
  return table([['Function', 'Passes if'], ...rows]);
}

import { addToCmdset } from './add-to-cmdset.js';

const add = (source) => addToCmdset(source, 'Mine', 'CmdHowl', './howl.js');
const withBody = (body) => `import * as d from 'd';\nclass Mine extends d.Set {\n${body}\n}\n`;

test("the new lines follow the file's own style, and go past its comments", () => {
  const source = [
    'import {',
    '\tSet',
    '} from "d" // the base',
    '// class Mine { atCmdsetCreation() { CmdHowl } }',
    'class Other { atCmdsetCreation() { this.add(A) } }',
    'class Mine extends Set {',
    '\tatCmdsetCreation() {',
    '\t\tif (x) {',
    '\t\t\tthis.add(d.CmdHowl, { key: "}" })',
    '\t\t} // sometimes',
    '\t}',
    '}',
  ];

  expect(add(source.join('\r\n'))).toBe(
    source
      .toSpliced(10, 0, '\t\tthis.add(CmdHowl)')
      .toSpliced(3, 0, 'import { CmdHowl } from "./howl.js"')
      .join('\r\n'),
  );
});

test('an empty class is given the method, and keeps what it inherits', () => {
  expect(add("import * as d from 'd';\nclass Mine extends d.Set {}\n")).toContain(
    '{\n  atCmdsetCreation() {\n    super.atCmdsetCreation();\n    this.add(CmdHowl);\n  }\n}\n',
  );
});

test.each([
  ['the class is elsewhere', "import { Mine } from './mine.js';\n"],
  ['the method is on one line', withBody('atCmdsetCreation() { this.add(A); }')],
  ['the method may return early', withBody('atCmdsetCreation() {\nif (x) return;\nf();\n}')],
  ['a comment runs on', withBody('atCmdsetCreation() {\nf(); /* a\nb */\n}')],
  ['the method is a property', withBody('atCmdsetCreation = () => {\nf();\n};')],
  ['the name is in use', `${withBody('atCmdsetCreation() {\nf();\n}')}class CmdHowl {}\n`],
])('nothing is changed if %s', (_, source) => {
  expect(add(source)).toBeNull();
});

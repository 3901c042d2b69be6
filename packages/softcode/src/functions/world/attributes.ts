import type { StyledText } from '#core';
import { type Attribute, listAttributes, readAttribute } from '../../world/attributes.js';
import { findObject, splitPath } from '../../world/locating.js';
import type { Call } from '../call.js';
import type { FunctionTable, SoftcodeFunction } from '../table.js';

/** Reads `object/attribute`, or the same as two arguments. */
function read(call: Call, missing: string, inherit = true): StyledText | undefined {
  const [name, attribute = call.string(1)] = splitPath(call.string(0));
  const object = findObject(call.frame, name) ?? call.fail(missing);
  return readAttribute(call.executor, object, attribute, inherit);
}

function list(call: Call, path: string, inherit = false): Attribute[] {
  const [name, pattern = '*'] = splitPath(path);
  const object = findObject(call.frame, name) ?? call.fail('NO MATCH');
  const found = listAttributes(call.executor, object, pattern, inherit);
  call.spend(5000 + 50 * found.length);
  return found;
}

const names = (call: Call, found: Attribute[]): StyledText =>
  call.join(found.map(({ name }) => name));

function grep(fold: (text: string) => string, help: string): SoftcodeFunction {
  return {
    usage: '<object>, <wildcard>, <text>',
    help,
    arity: [3, 3],
    run(call) {
      const wanted = fold(call.string(2));
      const found = list(call, `${call.string(0)}/${call.string(1)}`).filter(({ value }) => {
        call.spend(value.plain.length);
        return fold(value.plain).includes(wanted);
      });
      return names(call, found);
    },
  };
}

export const ATTRIBUTES: FunctionTable = {
  topic: 'attributes',
  functions: {
    get: {
      usage: '<object>/<attribute>',
      help: "An attribute's text, unevaluated. Nothing, if it is not there or not yours to read.",
      arity: [1, 1],
      run: (call) =>
        call.string(0).includes('/') ? (read(call, 'NO MATCH') ?? '') : call.fail('NO MATCH'),
    },
    xget: {
      usage: '<object>, <attribute>',
      help: 'As get().',
      arity: [2, 2],
      run: (call) => read(call, 'NO MATCH') ?? '',
    },
    hasattr: {
      usage: '<object>, <attribute>',
      help: 'Whether the object itself has the attribute.',
      arity: [1, 2],
      run: (call) => read(call, 'NOT FOUND', false) !== undefined,
    },
    hasattrp: {
      usage: '<object>, <attribute>',
      help: 'Whether it has or inherits the attribute.',
      arity: [1, 2],
      run: (call) => read(call, 'NOT FOUND') !== undefined,
    },
    lattr: {
      usage: '<object>[/<wildcard>]',
      help: "The names of the object's own attributes.",
      arity: [1, 1],
      run: (call) => names(call, list(call, call.string(0))),
    },
    lattrp: {
      usage: '<object>[/<wildcard>]',
      help: 'As lattr(), with those that it inherits.',
      arity: [1, 1],
      run: (call) => names(call, list(call, call.string(0), true)),
    },
    attrcnt: {
      usage: '<object>[/<wildcard>]',
      help: 'How many attributes lattr() would list.',
      arity: [1, 1],
      run: (call) => list(call, call.string(0)).length,
    },
    grep: grep((text) => text, 'The names of the attributes that contain the text.'),
    grepi: grep((text) => text.toLowerCase(), 'As grep(), in any letter case.'),
  },
};

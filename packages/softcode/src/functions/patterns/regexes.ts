import type { StyledText } from '#core';
import { isRegisterName, setRegister } from '../../evaluator/frame.js';
import { compileRegex, type Regex, RegexError } from '../../patterns/regex.js';
import { EMPTY } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import type { FunctionTable } from '../table.js';

/** What compiling costs for each character of a pattern, and for each instruction made. */
const COMPILE_COST = 20;

function compile(call: Call, caseSensitive: boolean): Regex {
  call.spend(call.string(1).length * COMPILE_COST);
  try {
    const regex = compileRegex(call.string(1), { caseSensitive });
    call.spend(regex.size * COMPILE_COST);
    return regex;
  } catch (error) {
    if (error instanceof RegexError) call.fail(`REGEXP ERROR ${error.message}`);
    throw error;
  }
}

/** Pays for the worst case first, because a match cannot be stopped once it has begun. */
function payFor(call: Call, regex: Regex, { plain }: StyledText): void {
  call.spend((plain.length + 1) * regex.size * (1 + regex.groups / 16));
}

function regmatch(call: Call, caseSensitive: boolean): boolean {
  const regex = compile(call, caseSensitive);
  const text = call.text(0);
  payFor(call, regex, text);
  const groups = regex.match(text.plain);
  for (const [at, { plain: name }] of call.list(2).entries()) {
    if (name === '-1' || !isRegisterName(name)) continue;
    const range = groups?.[at];
    setRegister(call.frame, name, range ? text.slice(range.start, range.end) : EMPTY);
  }
  return groups !== undefined;
}

function itemTest(call: Call, caseSensitive: boolean): (item: StyledText) => boolean {
  const regex = compile(call, caseSensitive);
  return (item) => {
    payFor(call, regex, item);
    return regex.test(item.plain);
  };
}

function grabAll(call: Call, caseSensitive: boolean): StyledText {
  return call.join(call.list(0, 2).filter(itemTest(call, caseSensitive)), call.delimiter(2));
}

export const REGEXES: FunctionTable = {
  topic: 'regular expressions',
  functions: {
    regmatch: {
      usage: '<text>, <regex>[, <registers>]',
      help: 'Says whether text matches. The registers get the match and then each group; -1 skips one.',
      arity: [2, 3],
      run: (call) => regmatch(call, true),
    },
    regmatchi: {
      usage: '<text>, <regex>[, <registers>]',
      help: 'Like regmatch(), but ignores case.',
      arity: [2, 3],
      run: (call) => regmatch(call, false),
    },
    regrab: {
      usage: '<list>, <regex>[, <delimiter>]',
      help: 'Gives the first item that matches.',
      arity: [2, 3],
      run: (call) => call.list(0, 2).find(itemTest(call, true)) ?? '',
    },
    regrabi: {
      usage: '<list>, <regex>[, <delimiter>]',
      help: 'Like regrab(), but ignores case.',
      arity: [2, 3],
      run: (call) => call.list(0, 2).find(itemTest(call, false)) ?? '',
    },
    regraball: {
      usage: '<list>, <regex>[, <delimiter>]',
      help: 'Gives every item that matches.',
      arity: [2, 3],
      run: (call) => grabAll(call, true),
    },
    regraballi: {
      usage: '<list>, <regex>[, <delimiter>]',
      help: 'Like regraball(), but ignores case.',
      arity: [2, 3],
      run: (call) => grabAll(call, false),
    },
  },
};

import { Language, print, read, ReadError } from 'mudlark/alisp';
import { readCases } from './read-cases.js';

const language = new Language();

function outcomeOf(source) {
  const result = language.createEnvironment().evaluate(source);
  return result.ok ? { want: print(result.value) } : { error: result.error.name };
}

/** The same program as the body of a compiled function. Text that cannot be read is left alone. */
function compiled(source) {
  try {
    read(source);
  } catch (error) {
    if (error instanceof ReadError) return source;
    throw error;
  }
  return `((compile (lambda () ${source}\n)))`;
}

test.each(readCases('alisp'))('line $at: $code', ({ code, want, error }) => {
  expect({ interpreted: outcomeOf(code), compiled: outcomeOf(compiled(code)) }).toEqual({
    interpreted: { want, error },
    compiled: { want, error },
  });
});

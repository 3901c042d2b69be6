import type { StyledText } from '#core';
import type { FunctionResult } from '../../evaluator/values.js';
import type { Call } from '../call.js';

/** Joins with the argument after the delimiter, which by custom defaults to the delimiter. */
export function rejoin(
  call: Call,
  items: readonly FunctionResult[],
  delimiterIndex: number,
): StyledText {
  const separator =
    call.args.length > delimiterIndex + 1
      ? call.separator(delimiterIndex + 1)
      : call.delimiter(delimiterIndex);
  return call.join(items, separator);
}

import type { StyledText } from '#core';
import type { Result } from '../../evaluator/values.js';
import type { Call } from '../call.js';
import { PIECE_COST } from '../text/letters.js';

/** The items of a list argument, paid for. */
export function itemsOf(call: Call, index: number, delimiterIndex = -1): StyledText[] {
  const items = call.list(index, delimiterIndex);
  call.meter.charge(items.length * PIECE_COST);
  return items;
}

/** Joins with the argument after the delimiter, which by custom defaults to the delimiter. */
export function rejoin(call: Call, items: readonly Result[], delimiterIndex: number): StyledText {
  const separator =
    call.args.length > delimiterIndex + 1
      ? call.separator(delimiterIndex + 1)
      : call.delimiter(delimiterIndex);
  return call.join(items, separator);
}

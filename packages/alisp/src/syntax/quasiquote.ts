import { AlispError } from '../data/errors.js';
import { list, Pair, Sym, type Value, Vector } from '../data/values.js';
import type { Execution } from '../runtime/execution.js';

const LEVEL_CHANGES = new Map([
  ['quasiquote', 1],
  ['unquote', -1],
  ['unquote-splicing', -1],
]);

/** Rewrites a template as the calls that build it: `` `(a ,@b) `` as `(append (list 'a) b '())`. */
export function expandTemplate(template: Value, run: Execution, level = 1): Value {
  run.meter.spend(8);
  run.meter.enter();
  const expansion = expand(template, run, level);
  run.meter.leave();
  return expansion;
}

function expand(template: Value, run: Execution, level: number): Value {
  // The operator itself stands in the call, so it does not matter what a program calls `list`.
  const call = (name: string, operands: Value[]): Value =>
    new Pair(run.globals.shared.get(name), list(operands));

  if (template instanceof Vector) {
    run.meter.spend(template.items.length);
    return call('list->vector', [expandTemplate(list(template.items), run, level)]);
  }
  if (!(template instanceof Pair)) return call('quote', [template]);

  const mark = markOf(template);
  if (mark && level + mark.change > 0) {
    const inner = expandTemplate(list([mark.operand]), run, level + mark.change);
    return call('cons', [call('quote', [template.car]), inner]);
  }
  if (mark?.name === 'unquote') return mark.operand;
  if (mark) throw new AlispError('syntax-error', '",@" must stand among the items of a list.');

  const parts: Value[] = [];
  let rest: Value = template;
  for (; rest instanceof Pair && !markOf(rest); rest = rest.cdr) {
    run.meter.spend(1);
    const item = markOf(rest.car);
    const isSpliced = level === 1 && item?.name === 'unquote-splicing';
    parts.push(isSpliced ? item.operand : call('list', [expandTemplate(rest.car, run, level)]));
  }
  return call('append', [...parts, expandTemplate(rest, run, level)]);
}

function markOf(form: Value): { name: string; change: number; operand: Value } | undefined {
  if (!(form instanceof Pair && form.car instanceof Sym && form.cdr instanceof Pair))
    return undefined;
  const change = LEVEL_CHANGES.get(form.car.name);
  if (!change || form.cdr.cdr !== null) return undefined;
  return { name: form.car.name, change, operand: form.cdr.car };
}

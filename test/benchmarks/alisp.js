// `npm run bench:alisp`: ALisp beside two other interpreters written in JavaScript, and then how
// long runaway programs last under the default limits.
import { createRequire } from 'node:module';
import { Language } from 'mudlark/alisp';
import { RUNAWAYS } from '../fixtures/alisp/runaways.js';

const require = createRequire(import.meta.url);
const BiwaScheme = require('biwascheme');
const { lua, lauxlib, lualib, to_luastring } = require('fengari');

const RUNS = 7;

// The two Lisps run the same text. Lua's lists are chains of two-item tables, to do the same work.
const LISP = {
  fib: '(lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))',
  tak: '(lambda (x y z) (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z))',
  build: '(lambda (n items) (if (= n 0) items (build (- n 1) (cons n items))))',
  double: "(lambda (items) (if (null? items) '() (cons (* 2 (car items)) (double (cdr items)))))",
  sum: '(lambda (items total) (if (null? items) total (sum (cdr items) (+ total (car items)))))',
  lists:
    "(lambda (n total) (if (= n 0) total (lists (- n 1) (sum (double (build 500 '())) total))))",
};
const LUA = `
  function fib(n) if n < 2 then return n else return fib(n - 1) + fib(n - 2) end end
  function tak(x, y, z)
    if y < x then return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else return z end
  end
  function build(n, items) if n == 0 then return items else return build(n - 1, {n, items}) end end
  function double(items) if items == nil then return nil else return {2 * items[1], double(items[2])} end end
  function sum(items, total) if items == nil then return total else return sum(items[2], total + items[1]) end end
  function lists(n, total) if n == 0 then return total else return lists(n - 1, sum(double(build(500, nil)), total)) end end
`;
const TASKS = [
  { name: 'fib', args: [24], want: 46368 },
  { name: 'tak', args: [18, 12, 6], want: 7 },
  { name: 'lists', args: [100, 0], want: 25_050_000 },
];

const definitions = (wrap) =>
  Object.entries(LISP)
    .map(([name, source]) => `(define ${name} ${wrap(source)})`)
    .join('\n');

function alisp(wrap) {
  // The limits are raised, but everything is still counted.
  const environment = new Language({ limits: { steps: 1e9, memory: 1e9 } }).createEnvironment();
  environment.evaluate(definitions(wrap));
  return (name, args) => environment.call(name, args).value;
}

function biwascheme() {
  const interpreter = new BiwaScheme.Interpreter();
  interpreter.evaluate(definitions((source) => source));
  return (name, args) => interpreter.evaluate(`(${name} ${args.join(' ')})`);
}

function fengari() {
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  lauxlib.luaL_dostring(state, to_luastring(LUA));
  return (name, args) => {
    lua.lua_settop(state, 0);
    lua.lua_getglobal(state, to_luastring(name));
    for (const arg of args) lua.lua_pushinteger(state, arg);
    lua.lua_call(state, args.length, 1);
    return lua.lua_tonumber(state, -1);
  };
}

function milliseconds(work) {
  const start = performance.now();
  work();
  return Number((performance.now() - start).toFixed(1));
}

const engines = {
  'ALisp, compiled': alisp((source) => `(compile ${source})`),
  'ALisp, interpreted': alisp((source) => source),
  fengari: fengari(),
  biwascheme: biwascheme(),
};
const best = Object.fromEntries(Object.keys(engines).map((engine) => [engine, {}]));
// The engines take turns, so that a busy moment on the machine does not fall on one alone.
for (let run = 0; run < RUNS; run++) {
  for (const { name, args, want } of TASKS) {
    for (const [engine, call] of Object.entries(engines)) {
      const time = milliseconds(() => {
        const got = call(name, args);
        if (got !== want) throw new Error(`${engine} gave ${got} for ${name}, not ${want}.`);
      });
      best[engine][name] = Math.min(time, best[engine][name] ?? Infinity);
    }
  }
}
console.log(`Milliseconds, best of ${RUNS}:`);
console.table(best);

const language = new Language();
const stops = RUNAWAYS.map(({ name, source }) => {
  let result;
  const times = Array.from({ length: RUNS }, () =>
    milliseconds(() => (result = language.createEnvironment().evaluate(source))),
  );
  return { name, limit: result.error?.limit, first: times[0], best: Math.min(...times) };
});
console.log('Milliseconds until a runaway program is stopped:');
console.table(stops);

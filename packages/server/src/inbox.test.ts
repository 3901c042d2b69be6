import { jest } from '@jest/globals';
import { Inbox } from './inbox.js';

let now;
let due;
let done;

beforeEach(() => {
  [now, due, done] = [0, [], []];
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  jest.spyOn(globalThis, 'setImmediate').mockImplementation((slice) => due.push(slice));
});
afterEach(() => jest.restoreAllMocks());

function work(name, ms = 0) {
  return () => {
    now += ms;
    done.push(name);
  };
}

/** Runs every slice, and gives what was done in each. */
function slices() {
  const all = [];
  while (due.length > 0) {
    due.shift()();
    all.push(done.splice(0));
  }
  return all;
}

test('work is done later, once and in order, with what it adds at the end', () => {
  const inbox = new Inbox(() => 0);
  inbox.add(work('a'));
  inbox.add(() => inbox.add(work('c')));
  inbox.add(work('b'));

  expect(done).toEqual([]);
  expect(slices()).toEqual([['a', 'b', 'c']]);
});

test.each([
  [0, 1],
  [5, 10],
  [1000, 50],
])('after a commit of %d ms, a slice lasts %d ms', (commitMs, sliceMs) => {
  const inbox = new Inbox(() => commitMs);
  const names = [...Array(100).keys()];
  for (const name of names) inbox.add(work(name, 1));

  const all = slices();

  expect(all[0]).toHaveLength(sliceMs);
  expect(all.flat()).toEqual(names);
});

test('a hold stops a slice that is already due, and a release loses nothing', () => {
  const inbox = new Inbox(() => 0);
  inbox.add(work('a'));
  inbox.hold();
  inbox.add(work('b'));
  expect(slices().flat()).toEqual([]);

  inbox.release();

  expect(slices()).toEqual([['a', 'b']]);
});

test('a hold in the middle of a slice keeps the rest, and repeats nothing', () => {
  const inbox = new Inbox(() => 0);
  for (const each of [work('a'), () => inbox.hold(), work('b')]) inbox.add(each);
  expect(slices()).toEqual([['a']]);

  inbox.release();

  expect(slices()).toEqual([['b']]);
});

test('a hold and a release before the slice comes do not make a second slice', () => {
  const inbox = new Inbox(() => 0);
  inbox.add(work('a'));

  inbox.hold();
  inbox.release();

  expect(slices()).toEqual([['a']]);
});

test('work that throws is not tried again, and the rest goes on', () => {
  const inbox = new Inbox(() => 0);
  inbox.add(work('a'));
  inbox.add(() => {
    throw new Error('A slip.');
  });
  inbox.add(work('b'));

  expect(due.shift()).toThrow('A slip.');

  expect(slices().flat()).toEqual(['a', 'b']);
});

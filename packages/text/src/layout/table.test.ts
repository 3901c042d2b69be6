import { stripMarkup } from '../styled-text.js';
import { Table } from './table.js';

const headers = ['Name', 'Gold'];

function draw(table, width = 78, screenReader = false) {
  return table.render({ width, screenReader }).plain.split('\n');
}

test('by default there is only a rule under the headings', () => {
  const table = new Table({ headers, align: ['left', 'right'] }).addRow('Ann', 12).addRow('Bob');

  expect(draw(table)).toEqual(['Name  Gold', '----------', 'Ann     12', 'Bob       ']);
});

test('a box goes all the way round', () => {
  expect(draw(new Table({ headers, rows: [['Ann', 0]], border: 'box' }))).toEqual([
    '+------+------+',
    '| Name | Gold |',
    '+------+------+',
    '| Ann  | 0    |',
    '+------+------+',
  ]);
});

test.each(['box', 'header', 'none'])('wide and coloured names line up (%s)', (border) => {
  const rows = ['천사', '测试', '🙂', '|rAnnabel|n'].map((name) => [name, 1]);

  const text = new Table({ headers, rows, border }).render({ width: 78, screenReader: false });

  expect(new Set(text.split('\n').map((line) => line.width)).size).toBe(1);
});

test('FIRE||ROSES shows one bar, also once the table has become a string', () => {
  const table = new Table({ rows: [['FIRE||ROSES']], border: 'box' });

  expect(draw(table)[1]).toBe('| FIRE|ROSES |');
  expect(stripMarkup(`${table}`).split('\n')).toEqual(draw(table));
});

test('the widest column wraps first', () => {
  const table = new Table({ rows: [['lantern', 'a dented brass lantern']] });

  expect(draw(table, 23)).toEqual(['lantern  a dented brass', '         lantern       ']);
});

test('where columns cannot fit, records are listed', () => {
  expect(draw(new Table({ headers, rows: [['Ann', 1]], border: 'box' }), 12)).toEqual([
    'Name: Ann,',
    '  Gold: 1',
  ]);
});

test('a screen reader gets one unwrapped record a line, with no borders', () => {
  const table = new Table({ headers, border: 'box' }).addRow('Ann|/the Bold', 12).addRow('Bob', '');

  expect(draw(table, 10, true)).toEqual(['Name: Ann the Bold, Gold: 12', 'Name: Bob']);
});

test('a table with no rows shows its headings, if it has any', () => {
  expect(draw(new Table({ headers }))).toEqual(['Name  Gold', '----------']);
  expect(draw(new Table({ headers }), 78, true)).toEqual(['Name, Gold']);
  expect(String(new Table({ border: 'box' }))).toBe('');
});

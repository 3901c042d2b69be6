// Promises that hold for any input, tried on markup built from awkward fragments.

import fc from 'fast-check';
import {
  closeMarkup,
  crop,
  defuseMarkup,
  escapeMarkup,
  pad,
  renderAnsi,
  styled,
  StyledText,
  Table,
  wrap,
} from './index.js';

const CODES = '|r |R |!G |h |H |n |u |U |i |s |* |^ |[r |[B |500 |=m |#f00 |#12ab9f |/ |- |_ |> ||';
const LINKS = '|lc |lu |lt |le |lclook|lt |luhttps://example.com|lt';
const HALVES = '| |[ |5 |55 |= |# |#f |! |l [ r n c t e 0 ff / -';
const WORDS = ['word', ' ', '  ', '测', 'e\u0301', '👩‍👩‍👧', '🇳🇿'];
const fragment = fc.constantFrom(...`${CODES} ${LINKS} ${HALVES}`.split(' '), ...WORDS);
const markup = fc.array(fragment, { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));
const width = fc.integer({ min: 2, max: 30 });

function forAll(...args) {
  fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });
}

function withoutSpace(text) {
  return StyledText.fromRuns(
    text.runs.map((run) => ({ ...run, text: run.text.replace(/\s/g, '') })),
  ).runs;
}

test('text survives a trip through markup, which it leaves closed', () => {
  forAll(markup, (source) => {
    const written = styled(source).toMarkup();
    expect(styled(written).runs).toStrictEqual(styled(source).runs);
    expect(closeMarkup(written)).toBe(written);
  });
});

test('text survives a trip through JSON', () => {
  forAll(markup, (source) => {
    const { runs } = styled(source);
    expect(StyledText.fromRuns(JSON.parse(JSON.stringify(runs))).runs).toStrictEqual(runs);
  });
});

test('escaped text shows exactly as given', () => {
  forAll(markup, (source) => {
    expect(styled(escapeMarkup(source))).toEqual(StyledText.fromPlain(source));
  });
});

test('closed markup looks the same, and leaves what follows alone', () => {
  forAll(markup, markup, (first, second) => {
    const closed = closeMarkup(first);
    expect(styled(closed + second).runs).toEqual(styled(first).concat(second).runs);
    expect(closeMarkup(closed)).toBe(closed);
  });
});

test('two defused strings together make no link, line break or tab', () => {
  forAll(markup, markup, (first, second) => {
    const text = styled(defuseMarkup(first) + defuseMarkup(second));
    expect(text.runs.filter((run) => run.link)).toEqual([]);
    expect(text.plain).not.toMatch(/[\n\t]/);
  });
});

test('defusing twice is the same as defusing once', () => {
  forAll(markup, (source) => {
    expect(defuseMarkup(defuseMarkup(source))).toBe(defuseMarkup(source));
  });
});

test('slices match those of the plain text, and join up again', () => {
  const index = fc.integer({ min: -30, max: 30 });
  forAll(markup, index, index, (source, start, end) => {
    const text = styled(source);
    expect(text.slice(start, end).plain).toBe(text.plain.slice(start, end));
    expect(text.slice(0, start).concat(text.slice(start)).runs).toEqual(text.runs);
  });
});

test('wrapping never exceeds the width, nor loses a character or its style', () => {
  forAll(markup, width, fc.nat(), (source, columns, hang) => {
    const lines = wrap(source, columns, { indent: hang % columns });
    expect(lines.filter((line) => line.width > columns)).toEqual([]);
    expect(withoutSpace(styled('').concat(...lines))).toEqual(withoutSpace(styled(source)));
  });
});

test('cropping and then padding gives every line the exact width', () => {
  forAll(markup, width, (source, columns) => {
    const lines = pad(crop(source, columns), columns, { align: 'center' }).split('\n');
    expect(lines.filter((line) => line.width !== columns)).toEqual([]);
  });
});

test('a table fits its viewport', () => {
  const rows = fc.array(fc.array(markup, { maxLength: 3 }), { maxLength: 2 });
  forAll(rows, width, fc.constantFrom('box', 'header', 'none'), (cells, columns, border) => {
    const table = new Table({ headers: ['Name'], rows: cells, border });
    const drawn = table.render({ width: columns, screenReader: false });
    expect(drawn.width).toBeLessThanOrEqual(columns);
  });
});

test('no control character but newline and tab reaches a terminal', () => {
  const depth = fc.constantFrom('none', 'ansi', 'xterm256', 'truecolor');
  forAll(fc.string({ unit: 'binary-ascii' }), depth, (source, colors) => {
    expect(renderAnsi(StyledText.fromPlain(source), colors)).toMatch(/^[ -~\t\n]*$/);
  });
});

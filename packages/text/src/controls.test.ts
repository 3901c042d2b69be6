import { stripControls } from './controls.js';

test('control, separator and bidi characters are removed', () => {
  expect(stripControls('a\0\x1b\r\n\x7f\x9b\u2028\u2029\u202a\u202e\u2066\u2069b')).toBe('ab');
});

test('a tab becomes a space', () => {
  expect(stripControls('a\tb')).toBe('a b');
});

test('lone surrogates are replaced, even when only a control parts them', () => {
  expect(stripControls('\ud83d\0\ude42')).toBe('\ufffd\ufffd');
});

test('joined emoji and other scripts are kept', () => {
  expect(stripControls('👩‍👩‍👧 שלום 测试')).toBe('👩‍👩‍👧 שלום 测试');
});

import { dedent } from './dedent.js';

test('shared indentation and blank first and last lines go', () => {
  const help = `
    Drop something.

    Usage:
      drop <thing>
  `;

  expect(dedent(help)).toBe('Drop something.\n\nUsage:\n  drop <thing>');
});

test('text with no shared indentation is unchanged', () => {
  expect(dedent('Usage:\n  look')).toBe('Usage:\n  look');
});

test('blank text becomes empty', () => {
  expect(dedent(' \r\n  ')).toBe('');
});

// The site's variables reach into a shadow root, so one look serves both themes.
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (color: string, percent: number): string =>
  `color-mix(in srgb, var(--${color}) ${percent}%, transparent)`;

const frame = EditorView.theme({
  '&': { height: '100%', color: 'var(--ink)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.6',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { padding: '0.6rem 0', caretColor: 'var(--strong)' },
  '.cm-line': { padding: '0 0.75rem 0 0.5rem' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--quiet)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.5rem', paddingRight: '0.5rem' },
  '.cm-placeholder': { color: 'var(--quiet)' },
  '.cm-trailingSpace': { backgroundColor: tint('brass', 22) },
  '&.cm-focused .cm-matchingBracket': {
    background: tint('accent', 20),
    outline: '1px solid var(--accent)',
  },
  '&.cm-focused .cm-nonmatchingBracket': { background: tint('alarm', 30) },
  '.cm-searchMatch': { background: tint('brass', 25) },
  '.cm-searchMatch-selected': { outline: '1px solid var(--brass)' },
  '.cm-panels': { borderColor: 'var(--line)', background: 'var(--panel)', color: 'var(--ink)' },
  '.cm-search [name=close]': { color: 'var(--ink)' },
  '.cm-button, .cm-textfield': {
    border: '1px solid var(--edge)',
    borderRadius: '6px',
    background: 'var(--field)',
    color: 'var(--ink)',
    fontSize: '0.8125rem',
  },
});

const colors = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--quiet)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'var(--strong)', fontWeight: '700' },
  { tag: tags.function(tags.variableName), color: 'var(--accent)' },
  { tag: [tags.escape, tags.number], color: 'light-dark(#82560a, #dcb466)' },
  { tag: tags.macroName, color: 'light-dark(#7a3f9d, #cfa8ea)' },
  { tag: tags.bracket, color: 'var(--quiet)' },
]);

export const look: Extension = [frame, syntaxHighlighting(colors)];

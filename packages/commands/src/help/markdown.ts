import { Lexer, type MarkedToken, type Token } from 'marked';
import { escapeMarkup, Table } from '#core';

/** Markdown as colour markup, with each paragraph on one line, to be wrapped for its reader. */
export function markdownToMarkup(markdown: string): string {
  return blocks(new Lexer().lex(markdown), '\n\n');
}

function blocks(tokens: readonly Token[], gap: string): string {
  return (tokens as MarkedToken[]).map(block).filter(Boolean).join(gap);
}

function block(token: MarkedToken): string {
  switch (token.type) {
    case 'heading':
      // Those below the title stay as they are, to mark the subtopics.
      return token.depth === 1
        ? `|w${inline(token.tokens)}|n`
        : `${'#'.repeat(token.depth)} ${escapeMarkup(token.text)}`;
    case 'code':
      return indent(escapeMarkup(token.text), '  ');
    case 'blockquote':
      return indent(blocks(token.tokens, '\n\n'), '  ');
    case 'list':
      return token.items
        .map(
          (item, at) =>
            `  ${token.ordered ? `${Number(token.start) + at}.` : '-'} ${indent(blocks(item.tokens, '\n'), '  ').trimStart()}`,
        )
        .join('\n');
    case 'table':
      return String(
        new Table({
          headers: token.header.map((cell) => inline(cell.tokens)),
          rows: token.rows.map((row) => row.map((cell) => inline(cell.tokens))),
        }),
      );
    case 'hr':
      return '---';
    case 'space':
    case 'def':
      return '';
    default:
      return inline([token]).trimEnd();
  }
}

function inline(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[]).map(span).join('');
}

function span(token: MarkedToken): string {
  switch (token.type) {
    case 'strong':
      return `|w${inline(token.tokens)}|n`;
    case 'em':
      return `|i${inline(token.tokens)}|I`;
    case 'del':
      return `|s${inline(token.tokens)}|S`;
    case 'codespan':
      return `|c${escapeMarkup(token.text)}|n`;
    case 'br':
      return '\n';
    case 'link': {
      const [label, target] = [inline(token.tokens), escapeMarkup(token.href)];
      if (!/^https?:/.test(target))
        return `|lchelp ${target.replace(/^.*\/|\.md$/g, '')}|lt${label}|le`;
      return label === target
        ? `|lu${target}|lt${label}|le`
        : `${label} (|lu${target}|lt${target}|le)`;
    }
    default:
      if ('tokens' in token && token.tokens) return inline(token.tokens);
      // Such as `<name>` in a usage line, which Markdown takes for HTML, and which must stay as written.
      return token.raw.startsWith('<!--')
        ? ''
        : escapeMarkup('text' in token ? token.text : token.raw).replace(/ *\n */g, ' ');
  }
}

function indent(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}

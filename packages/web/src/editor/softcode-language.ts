// Colours softcode. Muxify says what is a comment, so what looks dropped is what gets dropped.
import { StreamLanguage, type StringStream } from '@codemirror/language';
import { commentAt } from '#muxify/host';

interface State {
  inComment: boolean;
  followsComment: boolean;
}

/** The names are those of CodeMirror's highlighting tags. The first that matches wins. */
const TOKENS: readonly (readonly [RegExp, string | null])[] = [
  [/^(?:%(?:q<[^>\s]{0,64}>|[qvixc]\w|.)|\\.)/i, 'escape'],
  [/^#(?:-?\d+|[#@$])/, 'number'],
  [/^[()[\]{}]/, 'bracket'],
  [/^:[\p{L}_][\p{L}\p{N}_.-]*:/u, 'macroName'],
  [/^\w+(?=\()/, 'variableName.function'],
  [/^\w+/, null],
];

function token(stream: StringStream, state: State, hasComments: boolean): string | null {
  const comment =
    hasComments && !state.inComment && commentAt(stream.string, stream.pos, state.followsComment);
  state.followsComment = state.inComment || comment === 'block';
  if (comment === 'line') {
    stream.skipToEnd();
    return 'comment';
  }
  if (comment === 'block') stream.match('/*');
  if (comment === 'block' || state.inComment) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  if (stream.sol() && stream.match(/^def(?=\s)/)) return 'keyword';
  const startsWord = !/[\w%]/.test(stream.string[stream.pos - 1] ?? '');
  if (startsWord && stream.match(/^[&@][\w.`/-]+/)) return 'keyword';
  for (const [pattern, name] of TOKENS) if (stream.match(pattern)) return name;
  stream.next();
  return null;
}

function softcode(hasComments: boolean): StreamLanguage<State> {
  return StreamLanguage.define<State>({
    startState: () => ({ inComment: false, followsComment: false }),
    token: (stream, state) => token(stream, state, hasComments),
    languageData: { commentTokens: { line: '//' } },
  });
}

export const sourceLanguage = softcode(true);
export const minifiedLanguage = softcode(false);

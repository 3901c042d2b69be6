import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  EditorView,
  highlightTrailingWhitespace,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { look } from './look.js';
import { minifiedLanguage, sourceLanguage } from './softcode-language.js';

// Left to type over a selection itself, Chromium copies the old text's colour into an inline style,
// which the site's policy refuses.
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    if (inputType !== 'insertText' || data === null) return false;
    if (state.readOnly) return true;
    if (state.selection.main.empty) return false;
    view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** One CodeMirror editor. */
export class CodePane {
  readonly #view: EditorView;

  static source(host: HTMLElement, text: string, onChange: () => void): CodePane {
    return new CodePane(host, 'Source', text, [
      sourceLanguage,
      history(),
      keymap.of([...historyKeymap, indentWithTab]),
      placeholder('Write or paste softcode here. Indent a line to continue the one above.'),
      // They are kept when lines are joined, so they had better be seen.
      highlightTrailingWhitespace(),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ]);
  }

  static result(host: HTMLElement): CodePane {
    return new CodePane(host, 'Minified code', '', [
      minifiedLanguage,
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: 'none' }),
    ]);
  }

  private constructor(host: HTMLElement, label: string, doc: string, extensions: Extension) {
    // In a document CodeMirror adds a <style>, which the site's policy refuses. In a shadow root it
    // uses a constructed style sheet.
    const root = host.attachShadow({ mode: 'open' });
    this.#view = new EditorView({
      root,
      parent: root,
      doc,
      extensions: [
        extensions,
        look,
        typeOverSelection,
        lineNumbers(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...searchKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** One step for Undo. */
  replace(text: string): void {
    const { doc } = this.#view.state;
    if (text === this.text) return;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      annotations: isolateHistory.of('full'),
    });
  }

  goTo(line: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }
}

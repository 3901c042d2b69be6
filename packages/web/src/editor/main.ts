// The softcode editor's page: makes the parts, and keeps the result in step with the source.
import { explode, isMinified, type Minified, minify, MuxifyError } from '#muxify';
import { loadSite } from '../page/api.js';
import { byId } from '../page/dom.js';
import { saveFile } from '../page/save-file.js';
import { CodePane } from './code-pane.js';
import { keepDraft, loadDraft } from './draft.js';
import { readFile } from './read-file.js';
import { report } from './report.js';
import { Sender } from './sender.js';

const TYPING_PAUSE_MS = 120;

let fileName = 'softcode';
let pause: ReturnType<typeof setTimeout> | undefined;
const picker = byId<HTMLInputElement>('file');
const result = CodePane.result(byId('result'));
const source = CodePane.source(byId('source'), loadDraft(), () => {
  notify('');
  clearTimeout(pause);
  pause = setTimeout(settle, TYPING_PAUSE_MS);
});

function notify(text: string): void {
  byId('notice').textContent = text;
}

function settle(): void {
  pause = undefined;
  if (!keepDraft(source.text)) notify('This browser is not keeping the draft. Save it to a file.');
  refresh();
}

/** Gives undefined, and shows why, if the source has a fault. */
function attempt<Made>(make: (text: string) => Made): Made | undefined {
  try {
    return make(source.text);
  } catch (error) {
    if (!(error instanceof MuxifyError)) throw error;
    report(error, (line) => source.goTo(line));
    return undefined;
  }
}

function refresh(): Minified | undefined {
  const minified = attempt(minify);
  if (minified) report(minified, (line) => source.goTo(line));
  result.replace(minified?.code ?? '');
  return minified;
}

function explodeSource(): void {
  attempt((text) => {
    const losesNothing = isMinified(text);
    source.replace(explode(losesNothing ? text : minify(text).code));
    if (!losesNothing) notify('Exploded without comments or defs. Undo brings them back.');
  });
}

function saveMinified(): void {
  const minified = refresh();
  if (minified) saveFile(`${fileName}.min.mux`, `${minified.code}\n`);
  else notify('Fix the error first.');
}

async function open(file: File): Promise<void> {
  try {
    const { text, isGuess } = await readFile(file);
    source.replace(text);
    fileName = file.name.replace(/(\.min)?\.\w+$/, '') || fileName;
    const caution = isGuess ? ' It is not UTF-8, so check any accented letters.' : '';
    notify(`Opened ${file.name}.${caution}`);
  } catch (error) {
    notify(`Cannot open ${file.name}. ${error instanceof Error ? error.message : ''}`);
  }
}

new Sender(() => refresh()?.commands.map(({ text }) => text) ?? []);
byId('explode').addEventListener('click', explodeSource);
byId('open').addEventListener('click', () => picker.click());
byId('save-source').addEventListener('click', () => saveFile(`${fileName}.mux`, source.text));
byId('save-minified').addEventListener('click', saveMinified);
picker.addEventListener('change', () => {
  const file = picker.files?.[0];
  if (file) void open(file);
  // Or choosing the same file again would not count as a change.
  picker.value = '';
});
addEventListener('pagehide', () => pause !== undefined && keepDraft(source.text));

refresh();
void loadSite();

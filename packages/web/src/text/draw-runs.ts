import { displayWidth, type Link, type Run } from '#text';
import { actAsButton, html } from '../page/dom.js';
import { linkBareUrls } from './bare-urls.js';
import { colorsOf } from './colors.js';

const FLAGS = ['bold', 'italic', 'underline', 'strike', 'blink'] as const;
/** Latin, and the box-drawing and block characters, which every monospace font has. */
const ONE_COLUMN = /^[\t\n -\u024f\u2500-\u259f]*$/;
const PICTURE = /^[\s\u2580-\u259f]*$/;
const segmenter = new Intl.Segmenter();

/** Gives what a click on a command does, or nothing if that command should stay plain text. */
export type CommandAction = (command: string) => (() => void) | undefined;

export function plainText(runs: readonly Run[]): string {
  return runs.map((run) => run.text).join('');
}

export function drawRuns(runs: readonly Run[], actionFor: CommandAction): DocumentFragment {
  const drawn = document.createDocumentFragment();
  let parent: ParentNode = drawn;
  let current: string | undefined;
  for (const run of runs.flatMap(linkBareUrls)) {
    // A label of many colours is one link, and so one stop for the Tab key.
    const link = run.link && JSON.stringify(run.link);
    if (link !== current) {
      const element = run.link && drawLink(run.link, actionFor);
      parent = element ? drawn.appendChild(element) : drawn;
      current = link;
    }
    parent.append(drawRun(run));
  }
  return drawn;
}

function drawLink(link: Link, actionFor: CommandAction): HTMLElement | undefined {
  if ('url' in link) {
    // A pane's runs have not been through the server's check.
    if (!/^https?:\/\//i.test(link.url)) return undefined;
    return html('a', {
      href: link.url,
      title: link.url,
      target: '_blank',
      rel: 'noopener noreferrer',
    });
  }
  const action = actionFor(link.command);
  if (!action) return undefined;
  const element = html('span', { class: 'command-link', title: link.command });
  actAsButton(element, action);
  return element;
}

function drawRun(run: Run): HTMLElement {
  const span = html('span');
  appendInColumns(span, run.text);
  for (const flag of FLAGS) if (run[flag]) span.classList.add(flag);
  if (run.fg === undefined && run.bg === undefined && !run.inverse) return span;

  // With both themes in the style, a change of theme needs no redrawing.
  const isPicture = run.bg !== undefined && PICTURE.test(run.text);
  const light = colorsOf(run, 'light', isPicture);
  const dark = colorsOf(run, 'dark', isPicture);
  span.style.color = `light-dark(${light.color}, ${dark.color})`;
  if (light.background) {
    span.style.backgroundColor = `light-dark(${light.background}, ${dark.background})`;
    span.classList.add('filled');
  } else if (run.fg === 15) {
    // Bright white is how games stress a word, and on paper blacker ink alone does not show.
    span.classList.add('stressed');
  }
  return span;
}

// Wide characters and symbols come from other fonts, whose widths would push a table out of line.
// Letters are left to flow, because in many scripts they join.
function appendInColumns(span: HTMLElement, text: string): void {
  if (ONE_COLUMN.test(text)) return span.append(text);
  let flowing = '';
  for (const { segment } of segmenter.segment(text)) {
    const width = ONE_COLUMN.test(segment) ? 0 : displayWidth(segment);
    if (width === 2 || (width === 1 && /\p{S}/u.test(segment))) {
      span.append(flowing, html('span', { class: `columns-${width}` }, segment));
      flowing = '';
    } else flowing += segment;
  }
  span.append(flowing);
}

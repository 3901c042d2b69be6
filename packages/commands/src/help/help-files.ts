import path from 'node:path';
import { z } from 'zod';
import type { HelpTopic } from '#core';
import { filesUnder, readGameFile } from '../files/game-files.js';
import { names, text, YamlFile } from '../files/yaml-file.js';
import { capitalised } from '../wording/capitals.js';
import { markdownToMarkup } from './markdown.js';

const frontMatter = z
  .strictObject({ key: text, aliases: names, category: text, locks: text })
  .partial()
  .nullable();

/** The topics in world/help/. A file's name is its key, and its folder its category, unless it says. */
export function readHelpFiles(root: string): HelpTopic[] {
  return filesUnder(root, 'world/help', /\.(md|markdown)$/i).map((file) => {
    const [, head = '', body = ''] =
      /^(?:\s*?(---[ \t]*\n(?:.*\n)*?)---[ \t]*(?:\n|$))?([^]*)$/.exec(readGameFile(root, file)) ??
      [];
    const said = new YamlFile(file, head).parse(frontMatter);
    const folder = path.posix.dirname(file).split('/')[2] ?? 'general';
    return {
      key: path.parse(file).name.replace(/[-_]/g, ' '),
      category: capitalised(folder),
      ...said,
      text: markdownToMarkup(body),
    };
  });
}

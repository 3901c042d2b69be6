import {
  type Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type ScalarTag,
  visit,
} from 'yaml';
import { z } from 'zod';
import { suggest } from '#core';
import { FileError } from './game-files.js';

/** `!ref mill`: another object of the world, by its id. */
export class Ref {
  constructor(readonly id: string) {}
}

export const REF_TAG: ScalarTag = {
  tag: '!ref',
  resolve: (id) => new Ref(id.toLowerCase()),
  identify: (value) => value instanceof Ref,
  stringify: ({ value }) => (value as Ref).id,
};

/** Text, which YAML may have taken for a number, and without the line end that a block ends with. */
export const text = z
  .union([z.string(), z.number()], 'it must be text')
  .transform((value) => String(value).trimEnd());

/** One name, or a list of them. */
export const names = z.union(
  [text.transform((name) => [name]), z.array(text)],
  'it must be a name or a list of names',
);

export type Path = readonly PropertyKey[];

const MAX_PROBLEMS = 20;

/** A YAML file that can say which line anything in it came from. */
export class YamlFile {
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(
    readonly name: string,
    source: string,
  ) {
    this.#document = parseDocument(source, {
      lineCounter: this.#lines,
      customTags: [REF_TAG],
      merge: true,
      prettyErrors: false,
      logLevel: 'silent',
    });
    const [problem] = [...this.#document.errors, ...this.#document.warnings];
    if (problem) {
      const { line } = this.#lines.linePos(problem.pos[0]);
      // Text pasted from a web page has these, and they look just like spaces.
      const hint = source.split('\n')[line - 1]?.includes('\u00a0')
        ? '. The line has a no-break space in it; type a plain one in its place.'
        : '';
      throw new FileError(`${name}:${line}: ${problem.message}${hint}`);
    }
    keepDigitsAsWritten(this.#document);
  }

  /** Its contents, if they fit the schema. */
  parse<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
    let value: unknown;
    try {
      value = this.#document.toJS();
    } catch (error) {
      throw new FileError(`${this.name}: ${(error as Error).message}`);
    }
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    throw new FileError(
      result.error.issues
        .slice(0, MAX_PROBLEMS)
        .map((issue) => this.#explain(issue))
        .join('\n'),
    );
  }

  /** Such as `world/town.yaml:12`. If the path does not lead all the way, it is as far as it does. */
  where(path: Path): string {
    let node: unknown = this.#document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
        : undefined;
      const item = isSeq(node) ? node.items[Number(step)] : undefined;
      const marker = pair?.key ?? item;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
      node = pair ? pair.value : item;
    }
    return `${this.name}:${this.#lines.linePos(offset).line}`;
  }

  #explain(issue: z.core.$ZodIssue): string {
    if (issue.code !== 'unrecognized_keys')
      return `${this.where(issue.path)}: ${issue.path.join('.') || 'the file'}: ${issue.message}`;
    const [key = ''] = issue.keys;
    const [close] = suggest(key, KNOWN_KEYS);
    return `${this.where([...issue.path, key])}: "${key}" means nothing here.${close && close !== key ? ` Did you mean "${close}"?` : ''}`;
  }
}

/** YAML reads `name: 007` as 7. Only among attributes is a number meant as one. */
function keepDigitsAsWritten(document: Document): void {
  visit(document, {
    Scalar(_, node, path) {
      if (typeof node.value !== 'number') return;
      const keys = path.flatMap((each) => (isPair(each) ? String(each.key) : []));
      if (!keys.includes('attributes') && TEXT_KEYS.includes(keys.at(-1) ?? ''))
        node.value = node.source;
    },
  });
}

const TEXT_KEYS = ['name', 'desc', 'aliases', 'tags', 'key', 'category'];

const KNOWN_KEYS =
  'rooms things exits prototypes name desc aliases tags locks attributes typeclass prototype location home start key category'.split(
    ' ',
  );

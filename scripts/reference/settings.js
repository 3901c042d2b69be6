// Every setting: its meaning from the comments on `Config`, and its range and default from the schema.
import ts from 'typescript';
import { z } from 'zod';
import { configSchema } from '../../packages/protocol/dist/config-schema.js';
import { OVERRIDES } from '../../packages/protocol/dist/resolve-config.js';
import { code, table } from './markdown.js';
import { commentOn, parse } from './source.js';

const FILE = 'packages/protocol/src/config.ts';

/** Joins the members of a type to the properties of its schema. Those of a group become its `parts`. */
function settingsOf(type, { properties, required = [] }, prefix = '') {
  const members = new Map(type.members.map((member) => [member.name.text, member]));
  return [...new Set([...members.keys(), ...Object.keys(properties)])].map((key) => {
    const [name, member, schema] = [prefix + key, members.get(key), properties[key]];
    const meaning = member && commentOn(member);
    if (!meaning) throw new Error(`The setting ${name} has no description in ${FILE}.`);
    if (!schema) throw new Error(`The setting ${name} is in ${FILE}, but not in the schema.`);
    const parts = ts.isTypeLiteralNode(member.type) && settingsOf(member.type, schema, `${name}.`);
    return { name, meaning, schema, parts, isRequired: required.includes(key) };
  });
}

const figure = (number) => number.toLocaleString('en', { useGrouping: 'min2' });

function rangeOf({ type, minimum, exclusiveMinimum, maximum = Infinity }) {
  const hasTop = maximum < Number.MAX_SAFE_INTEGER;
  if (type === 'integer' && exclusiveMinimum !== undefined)
    return rangeOf({ minimum: exclusiveMinimum + 1, maximum });
  if (exclusiveMinimum !== undefined)
    return `over ${exclusiveMinimum}${hasTop ? `, to ${figure(maximum)}` : ''}`;
  return hasTop ? `${minimum} to ${figure(maximum)}` : `from ${minimum}`;
}

function typeOf(schema) {
  if (schema.enum) return schema.enum.map((choice) => code(`'${choice}'`)).join(', ');
  switch (schema.type) {
    case 'integer':
    case 'number':
      return `${schema.type} ${rangeOf(schema)}`;
    case 'string':
      return schema.maxLength ? `string, to ${figure(schema.maxLength)} characters` : 'string';
    case 'array': {
      const keys = Object.keys(schema.items.properties ?? {});
      return `list of ${keys.length > 0 ? code(`{ ${keys.join(', ')} }`) : 'strings'}`;
    }
    default:
      return schema.type;
  }
}

function defaultOf({ schema: { default: value }, isRequired }) {
  if (value === undefined) return isRequired ? 'required' : 'not set';
  return typeof value === 'number'
    ? figure(value)
    : code(JSON.stringify(value).replaceAll('"', "'"));
}

function tableOf(settings) {
  return table([
    ['Setting', 'Type', 'Default', 'Meaning'],
    ...settings.map((each) => [
      code(each.name),
      typeOf(each.schema),
      defaultOf(each),
      each.meaning,
    ]),
  ]);
}

export default function settings() {
  const type = parse(FILE).statements.find(({ name }) => name?.text === 'Config');
  const all = settingsOf(type, z.toJSONSchema(configSchema, { io: 'input' }));
  const overrides = Object.entries(OVERRIDES).map(([name, { setting }]) =>
    [name, setting].map(code),
  );
  return [
    tableOf(all.filter(({ parts }) => !parts)),
    ...all.flatMap(({ name, meaning, parts }) =>
      parts ? [`## ${name}`, meaning, tableOf(parts)] : [],
    ),
    '## The environment',
    table([['Variable', 'Overrides'], ...overrides]),
  ].join('\n\n');
}

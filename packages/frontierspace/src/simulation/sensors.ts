// A sensor sees a hull out to its range times that hull's visibility.
import { requireKind } from './fitting.js';
import { distance, headingTo } from './geometry.js';
import { bestOf, type Hull, isWreck } from './hull.js';
import { refuse, type Space } from './space.js';
import type { StarChart } from './star-chart.js';

/** A sweep holds only the nearest. Anything else in range can still be asked for by name. */
const MAX_CONTACTS = 12;
const MAX_CALL_SIGN = 24;
/** Using this much power doubles a hull's visibility. */
const NOISY_KILOWATTS = 2000;

export interface Contact {
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  /** Empty while its transponder is off. */
  readonly code: string;
  readonly km: number;
  readonly bearing: number;
  readonly mark: number;
}

export function visibility(hull: Hull): number {
  if (hull.berth) return 0;
  const { components, repair, propulsion } = hull.power;
  const noise = 1 + (components + repair + propulsion) / NOISY_KILOWATTS;
  return hull.class.visibility * noise * (hull.isTransponderOn ? 2 : 1);
}

function sensorRange(hull: Hull): number {
  return bestOf(hull, 'sensor');
}

export function transponderCode({ id, class: { key }, callSign }: Hull): string {
  return `${key.slice(0, 3).toUpperCase()}-${id} ${callSign}`.trim();
}

export function setTransponder(hull: Hull, isOn: boolean): void {
  if (isOn && isWreck(hull)) refuse('The transponder is dead.');
  hull.isTransponderOn = isOn;
}

export function setCallSign(hull: Hull, text: string): void {
  if (text.length > MAX_CALL_SIGN) refuse(`A call sign has at most ${MAX_CALL_SIGN} characters.`);
  hull.callSign = text;
}

/** What `hull` would call `other`. Without a transponder, it is only a number. */
export function nameOf(other: Hull): string {
  return other.isTransponderOn ? other.name : `contact ${other.id}`;
}

export function contactWith(hull: Hull, other: Hull): Contact {
  const [bearing, mark] = headingTo(hull.position, other.position);
  return {
    id: other.id,
    name: nameOf(other),
    kind: isWreck(other) ? 'wreck' : other.class.kind,
    code: other.isTransponderOn ? transponderCode(other) : '',
    km: distance(hull.position, other.position),
    bearing,
    mark,
  };
}

/** Nearest first. */
export function contactsOf(space: Space, hull: Hull): Contact[] {
  return hull.contacts
    .flatMap((id) => space.get(id) ?? [])
    .filter((other) => canSee(hull, other))
    .map((other) => contactWith(hull, other))
    .sort((a, b) => a.km - b.km);
}

/** By number, by name, or by how a contact's name begins. The hidden and the absent read alike. */
export function findTarget(space: Space, hull: Hull, which: number | string): Hull {
  requireKind(hull, 'sensor');
  const text = String(which).toLowerCase();
  const id = /^(?:#|contact )?(\d+)$/.exec(text)?.[1];
  const seen = (others: (Hull | undefined)[]): Hull[] =>
    others.filter((other): other is Hull => !!other && canSee(hull, other));
  const named = (others: (Hull | undefined)[]): Hull[] =>
    seen(others).filter((each) => each.isTransponderOn && each.name.toLowerCase().startsWith(text));

  let matches = id ? seen([space.get(Number(id))]) : named(space.named(text));
  if (!id && matches.length === 0) matches = named(hull.contacts.map((each) => space.get(each)));
  if (matches.length > 1) refuse(`More than one contact is called "${which}". Use its number.`);
  return matches[0] ?? refuse(`The sensors show no "${which}".`);
}

export function sweep(space: Space, hull: Hull, chart: StarChart): void {
  const range = sensorRange(hull);
  const ids = range > 0 ? chart.nearest(hull.id, hull.position, range, MAX_CONTACTS) : [];
  const names: string[] = [];
  for (const id of ids) {
    const other = hull.contacts.includes(id) ? undefined : space.get(id);
    if (!other) continue;
    names.push(nameOf(other));
    space.signal(hull, 'on-contact', id, nameOf(other));
  }
  if (names.length > 0) space.tell(hull, `The sensors pick up ${names.join(', ')}.`);
  // Not by range, or a hull that lies still would need saving whenever two others changed places.
  hull.contacts = ids.sort((a, b) => a - b);
}

function canSee(hull: Hull, other: Hull): boolean {
  const reach = sensorRange(hull) * visibility(other);
  return other !== hull && reach > 0 && distance(hull.position, other.position) <= reach;
}

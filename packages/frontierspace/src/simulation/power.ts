// Reactors fill the main pool. Everything draws from that, then from the batteries, in order of
// priority; what is left over charges the batteries, and the rest is vented. An update is one second
// and all amounts are whole, so a kilowatt is a kilojoule and the books balance exactly.
import {
  type Component,
  type Hull,
  isSound,
  isWorking,
  isWreck,
  ordered,
  type PowerLedger,
  strength,
  working,
} from './hull.js';
import { hasWork } from './repair.js';
import { sum } from './space.js';

const REPAIR_PRIORITY = 5;
const KILOWATTS_A_REPAIRER = 25;

interface Demand {
  readonly priority: number;
  readonly account: 'components' | 'repair' | 'propulsion';
  /** Gives how much of what is left it takes. */
  take(left: number): number;
}

/** What the engines and the warp drive can do with the power that they got. */
export interface Propulsion {
  kilonewtons: number;
  warp: number;
}

export function emptyLedger(): PowerLedger {
  const spent = { components: 0, repair: 0, propulsion: 0, charge: 0, vented: 0 };
  return { main: 0, battery: 0, drawn: 0, ...spent };
}

export function distributePower(hull: Hull): Propulsion {
  const propulsion = { kilonewtons: 0, warp: 0 };
  const demands: Demand[] = [];
  for (const component of hull.components) {
    component.isPowered = component.isOn && isSound(component) && !isWreck(hull);
    if (component.isPowered) addDemands(demands, hull, component, propulsion);
  }
  addRepairs(demands, hull);

  const batteries = working(hull, 'battery');
  const ledger = (hull.power = emptyLedger());
  ledger.main = sum(working(hull, 'reactor'), outputOf);
  ledger.battery = sum(batteries, (each) => Math.min(each.store, each.type.load ?? 0));

  let left = ledger.main + ledger.battery;
  for (const demand of demands.sort((a, b) => b.priority - a.priority)) {
    const taken = demand.take(left);
    ledger[demand.account] += taken;
    left -= taken;
  }
  balance(ledger, batteries, left - ledger.battery);
  return propulsion;
}

export function outputOf(reactor: Component): number {
  return isWorking(reactor) ? Math.floor((strength(reactor) * reactor.dial) / 100) : 0;
}

function addDemands(demands: Demand[], hull: Hull, component: Component, got: Propulsion): void {
  const { priority, type } = component;
  const load = type.load ?? 0;
  if (type.draw > 0) {
    demands.push({
      priority,
      account: 'components',
      take(left) {
        component.isPowered = left >= type.draw;
        return component.isPowered ? type.draw : 0;
      },
    });
  }
  // Work, unlike being on, makes do with part of what it wants.
  const work = (account: Demand['account'], wanted: number, use: (kw: number) => void): void => {
    const take = (left: number): number => {
      if (!component.isPowered) return 0;
      use(Math.min(left, wanted));
      return Math.min(left, wanted);
    };
    demands.push({ priority, account, take });
  };
  const share = (kw: number, wanted: number): number => (wanted > 0 ? kw / wanted : 1);

  if (type.kind === 'beam weapon' && component.store < type.rating) {
    work('components', Math.min(load, type.rating - component.store), (kw) => {
      component.store += kw;
    });
  } else if (type.kind === 'engine' && isManoeuvring(hull)) {
    work('propulsion', load, (kw) => (got.kilonewtons += strength(component) * share(kw, load)));
  } else if (type.kind === 'warp drive' && component.dial > 0 && !hull.berth) {
    const wanted = Math.ceil(load * (component.dial / type.rating) ** 2);
    work('propulsion', wanted, (kw) => {
      got.warp = Math.max(got.warp, component.dial * Math.sqrt(share(kw, wanted)));
    });
  }
}

function addRepairs(demands: Demand[], hull: Hull): void {
  for (const crew of hull.crews) {
    if (!hasWork(hull, crew)) continue;
    const wanted = crew.men * KILOWATTS_A_REPAIRER;
    const take = (left: number): number => {
      crew.efficiency = Math.min(left, wanted) / wanted;
      return Math.min(left, wanted);
    };
    demands.push({ priority: REPAIR_PRIORITY, account: 'repair', take });
  }
}

/** Settles a surplus, or a shortfall if it is negative, with the batteries. */
function balance(ledger: PowerLedger, batteries: readonly Component[], surplus: number): void {
  for (const battery of batteries) {
    const { rating, load = 0 } = battery.type;
    const flow =
      surplus >= 0
        ? Math.min(surplus, load, Math.max(0, rating - battery.store))
        : -Math.min(-surplus, load, battery.store);
    battery.store += flow;
    surplus -= flow;
    if (flow > 0) ledger.charge += flow;
    else ledger.drawn -= flow;
  }
  ledger.vented = surplus;
}

// Coasting is free.
function isManoeuvring(hull: Hull): boolean {
  const { heading, desiredHeading } = hull;
  const isTurning = heading[0] !== desiredHeading[0] || heading[1] !== desiredHeading[1];
  return !hull.berth && (isTurning || hull.speed !== ordered(hull, 'engine'));
}

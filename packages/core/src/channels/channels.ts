import { escapeMarkup } from '#text';
import { type Entity, type EntityClass, recordOf } from '../entities/entity.js';
import type { Engine } from '../game/engine.js';
import { Refusal } from '../turns/refusal.js';
import { foldName } from '../world/indexes.js';
import { DefaultChannel, type Subscriber } from './default-channel.js';

export interface ChannelOptions {
  key: string;
  aliases?: readonly string[];
  desc?: string;
  locks?: string;
  owner?: Entity | null;
  typeclass?: EntityClass<DefaultChannel>;
}

/** `game.channels`. */
export class Channels {
  /** @internal */
  constructor(private readonly engine: Engine) {}

  /** Refuses a key or an alias that another channel has. */
  create({
    key,
    aliases = [],
    desc,
    locks = '',
    owner = null,
    typeclass,
  }: ChannelOptions): DefaultChannel {
    const { turns, world, typeclasses } = this.engine;
    const taken = [key, ...aliases].find((name) => this.named(name));
    if (taken) throw new Refusal(`There is already a channel called ${escapeMarkup(taken)}.`);
    return turns.atomic(() => {
      const channel = world.create(typeclass ?? typeclasses.channel, '');
      channel.key = key;
      channel.owner = owner;
      channel.atChannelCreation();
      channel.aliases.add(...aliases);
      channel.locks.add(locks);
      if (desc) channel.db.desc = desc;
      channel.atInit();
      return channel;
    });
  }

  /** By its key or an alias, in any letter case. */
  named(name: string): DefaultChannel | null {
    return (
      this.engine.world.indexes.byName
        .get(foldName(name))
        .find((each) => each instanceof DefaultChannel) ?? null
    );
  }

  all(): DefaultChannel[] {
    return this.engine.world.all(DefaultChannel);
  }

  /** Those that `who` is subscribed to. */
  of(who: Subscriber): DefaultChannel[] {
    const ids = recordOf(who).fields.subscriptions ?? [];
    return ids
      .map((id) => this.engine.world.get(id)?.entity)
      .filter((each) => each instanceof DefaultChannel);
  }
}

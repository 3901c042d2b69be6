// What each switch of `channel` does, once the channel has been found.
import {
  type DefaultAccount,
  type DefaultChannel,
  escapeMarkup,
  listOf,
  Refusal,
  ranksAtLeast,
} from '#core';
import { findAccount } from '../account/find-account.js';
import { personalAliases, setPersonalAlias } from './channel-shortcuts.js';

interface ChannelRequest {
  readonly channel: DefaultChannel;
  readonly account: DefaultAccount;
  /** What follows the `=`. */
  readonly text: string;
}

interface Action {
  /** Whether it needs the channel's `control` lock. */
  readonly isForOwner?: true;
  /** What must follow the `=`, for the error if nothing does. */
  readonly needs?: string;
  /** Gives the reply. */
  run(request: ChannelRequest): string;
}

function refuse(text: string): never {
  throw new Refusal(text);
}

function asSubscriber(run: Action['run']): Action['run'] {
  return (request) =>
    request.channel.hasSubscriber(request.account)
      ? run(request)
      : refuse(`You are not on ${request.channel.key}.`);
}

/** Boots or bans `name[, name][:reason]`. */
function expel(verb: 'booted' | 'banned'): Action['run'] {
  return ({ channel, account, text }) => {
    const [names = '', ...reason] = text.split(':');
    const targets = names.split(',').map((name) => findAccount(account, name));
    for (const target of targets) {
      if (!ranksAtLeast(account, target)) refuse(`${target.key} ranks above you.`);
      if (verb === 'banned') channel.setBanned(target, true);
      else if (!channel.hasSubscriber(target)) refuse(`${target.key} is not on ${channel.key}.`);
      channel.unsubscribe(target);
      target.msg(
        `You have been ${verb} from ${channel.key}${reason[0] ? `: ${reason.join(':').trim()}` : '.'}`,
      );
    }
    return `${listOf(targets.map(({ key }) => key))}: ${verb} from ${channel.key}.`;
  };
}

const muting = (isMuted: boolean): Action => ({
  run: asSubscriber(({ channel, account }) => {
    channel.setMuted(account, isMuted);
    return `${channel.key} is ${isMuted ? 'muted' : 'no longer muted'}.`;
  }),
});

export const CHANNEL_ACTIONS: Readonly<Record<string, Action>> = {
  sub: {
    run({ channel, account, text }) {
      if (channel.hasSubscriber(account) && !text) refuse(`You are on ${channel.key} already.`);
      if (!channel.subscribe(account)) refuse(`You may not join ${channel.key}.`);
      for (const alias of text.split(';').filter(Boolean))
        setPersonalAlias(account, alias, channel);
      return `You have joined ${channel.key}. To speak, type: |w${channel.key}|n <words>`;
    },
  },
  unsub: {
    run: asSubscriber(({ channel, account }) => {
      channel.unsubscribe(account);
      for (const [alias, each] of personalAliases(account))
        if (each === channel) setPersonalAlias(account, alias, null);
      return `You have left ${channel.key}.`;
    }),
  },
  alias: {
    needs: 'an alias',
    run: asSubscriber(({ channel, account, text }) => {
      for (const alias of text.split(';')) setPersonalAlias(account, alias, channel);
      return `To speak on ${channel.key} you can now type: ${escapeMarkup(text.split(';')[0] ?? '')} <words>`;
    }),
  },
  mute: muting(true),
  unmute: muting(false),
  who: {
    run({ channel }) {
      const on = channel.subscribers.filter((each) => each.connections.length > 0);
      const names = on.map((each) => each.key + (channel.isMuted(each) ? ' (muted)' : ''));
      return `On ${channel.key} now: ${listOf(names) || 'nobody'}. Away: ${channel.subscribers.length - on.length}.`;
    },
  },
  desc: {
    isForOwner: true,
    needs: 'a description',
    run({ channel, text }) {
      channel.db.desc = text;
      return `Described ${channel.key}.`;
    },
  },
  lock: {
    isForOwner: true,
    run({ channel, text }) {
      channel.locks.add(text);
      return `Locks on ${channel.key}: ${escapeMarkup(
        channel.locks
          .all()
          .map(({ type, expression }) => `${type}:${expression}`)
          .join('; '),
      )}`;
    },
  },
  unlock: {
    isForOwner: true,
    needs: 'an access type',
    run: ({ channel, text }) =>
      channel.locks.remove(text.replace(/:.*/, ''))
        ? `That lock on ${channel.key} is as it was at first.`
        : refuse('It has no such lock.'),
  },
  boot: { isForOwner: true, needs: 'a name', run: expel('booted') },
  ban: {
    isForOwner: true,
    run: (request) =>
      request.text
        ? expel('banned')(request)
        : `Banned from ${request.channel.key}: ${listOf([...request.channel.banned].map(({ key }) => key)) || 'nobody'}.`,
  },
  unban: {
    isForOwner: true,
    needs: 'a name',
    run({ channel, account, text }) {
      const target = findAccount(account, text);
      if (!channel.banned.has(target)) refuse(`${target.key} is not banned from ${channel.key}.`);
      channel.setBanned(target, false);
      return `${target.key} may join ${channel.key} again.`;
    },
  },
  destroy: {
    isForOwner: true,
    run({ channel, text }) {
      channel.msg(text || 'This channel has been closed.');
      channel.delete();
      return `Destroyed ${channel.key}.`;
    },
  },
};

import { closeMarkup, type DefaultChannel, escapeMarkup, stripMarkup, Table } from '#core';
import { AccountCommand } from '../account/account-command.js';
import { CHANNEL_ACTIONS } from './channel-actions.js';
import {
  personalAliases,
  setPersonalAlias,
  shortcutBeginning,
  shortcutsOf,
} from './channel-shortcuts.js';
import { showHistory } from './show-history.js';

/** All that is done with channels. Typing a channel's name runs this too. */
export class CmdChannel extends AccountCommand {
  override key = 'channel';
  override aliases = ['chan', 'channels'];
  override category = 'Comms';
  // A boot is never announced on the channel. /quiet is there for fingers that know Evennia.
  override switchOptions = [
    'list',
    'all',
    'create',
    'history',
    'unalias',
    'quiet',
    ...Object.keys(CHANNEL_ACTIONS),
  ];
  override help = `
    Talk to players anywhere in the game.

    Usage:
      <channel> <words>
      channel[/all]
      channel <channel> = <words>
      channel/sub, /unsub, /mute, /unmute or /who <channel>[, <channel>...]
      channel/alias <channel> = <alias>
      channel/unalias <alias>
      channel/history <channel> [= <how many of the latest to skip>]

    Words that begin with : are a pose.

    ## Running a channel
    Builders can make channels. The rest is for a channel's maker and admins.

      channel/create <name>[;<alias>...] [= <description>]
      channel/desc <channel> = <description>
      channel/lock <channel> = <locks of the types listen, send and control>
      channel/unlock <channel> = <type>
      channel/boot or /ban <channel> = <name>[:<reason>]
      channel/unban <channel> = <name>
      channel/destroy <channel> [= <last words>]
  `;

  override func(): void | Promise<void> {
    const [action = '', extra] = this.switches.filter((name) => name !== 'quiet');
    if (action === 'all' || action === 'list' || !(action || this.args))
      return this.#list(action === 'all');
    if (!this.lhs || extra) this.failUsage();
    if (action === 'create') return this.create();
    if (action === 'unalias') return this.#unalias();

    if (action === 'history') return this.#history(this.findChannel(this.lhs));
    if (!action) return this.#speakOrShow();
    const names = this.rhs === null && action !== 'destroy' ? this.lhsList : [this.lhs];
    for (const name of names) this.#perform(this.findChannel(name), action);
  }

  /** `channel gossip = hello`, `channel gossip hello`, or `channel gossip` to see who is on it. */
  #speakOrShow(): void {
    if (this.rhs) return this.send(this.findChannel(this.lhs), this.rhs);
    const [name, channel] = shortcutBeginning(this.account, this.lhs) ?? [];
    const words = name && this.lhs.slice(name.length).trim();
    if (channel && words) this.send(channel, words);
    else this.#perform(this.findChannel(this.lhs), 'who');
  }

  /** Speaks on a channel. Every way of speaking goes through here, shortcuts too. */
  protected send(channel: DefaultChannel, words: string): void {
    const { account } = this;
    if (!channel.hasSubscriber(account))
      this.fail(`You are not on ${channel.key}. Join it with: channel/sub ${channel.key}`);
    if (!channel.msg(words, { from: account })) this.fail(`You may not speak on ${channel.key}.`);
    if (channel.isMuted(account))
      this.msg(`Sent. You have ${channel.key} muted, so you will not see replies.`);
  }

  #perform(channel: DefaultChannel, name: string): void {
    const action = CHANNEL_ACTIONS[name] ?? this.failUsage();
    if (action.isForOwner && !channel.access(this.caller, 'control'))
      this.fail(`You do not run ${channel.key}.`);
    if (action.needs && !this.rhs) this.fail(`That needs ${action.needs}, after an =.`);
    this.msg(action.run({ channel, account: this.account, text: this.rhs ?? '' }));
  }

  /** Does `channel/create`, and decides who may. */
  protected create(): void {
    if (!this.caller.permissions.check('Builder')) this.fail('Only builders can make channels.');
    const [key = '', ...aliases] = this.lhs.split(';').map((name) => closeMarkup(name.trim()));
    const channel = this.game.channels.create({
      key,
      aliases,
      desc: this.rhs ?? '',
      owner: this.account,
    });
    channel.subscribe(this.account);
    this.msg(`Created ${channel.key}. You are on it.`);
  }

  #unalias(): void {
    if (!personalAliases(this.account).some(([alias]) => alias === this.args.toLowerCase()))
      this.fail('You have no such alias.');
    setPersonalAlias(this.account, this.args, null);
    this.msg('The alias is gone.');
  }

  async #history(channel: DefaultChannel): Promise<void> {
    if (!channel.allows(this.account, 'listen')) this.fail(`You may not listen to ${channel.key}.`);
    if (!/^\d{0,9}$/.test(this.rhs ?? '')) this.failUsage();
    showHistory(
      this,
      await this.until(channel.history({ skip: Number(this.rhs) })),
      channel.channelPrefix(),
    );
  }

  #list(withOthers: boolean): void {
    const { account } = this;
    const rows = this.#knownChannels()
      .filter((channel) => withOthers || channel.hasSubscriber(account))
      .map((channel) => [
        channel.key,
        channel.hasSubscriber(account) ? (channel.isMuted(account) ? 'muted' : 'on') : 'off',
        escapeMarkup(
          [
            ...channel.aliases.all(),
            ...personalAliases(account).flatMap(([alias, each]) => (each === channel ? alias : [])),
          ].join(', '),
        ),
        typeof channel.db.desc === 'string' ? channel.db.desc : '',
      ]);
    if (rows.length > 0)
      this.msg(new Table({ headers: ['Channel', 'You', 'Also', 'About'], rows }));
    if (!withOthers) this.msg('Type "channel/all" for every channel that you could join.');
    else if (rows.length === 0) this.msg('There are no channels.');
  }

  /** A channel that the player may know of: by an alias, its dbref or the start of its name. */
  protected findChannel(typed: string): DefaultChannel {
    const name = stripMarkup(typed).toLowerCase();
    if (!name) this.failUsage();
    const known = this.#knownChannels();
    const named =
      shortcutsOf(this.account).find(([each]) => each === name)?.[1] ??
      this.game.channels.named(name);
    const exact = known.find((channel) => channel === named || channel.dbref === name);
    const [only, other] = exact
      ? [exact]
      : known.filter(({ key }) => stripMarkup(key).toLowerCase().startsWith(name));
    if (only && other) this.fail(`"${escapeMarkup(name)}" could be ${only.key} or ${other.key}.`);
    return only ?? this.fail(`There is no channel "${escapeMarkup(name)}".`);
  }

  #knownChannels(): DefaultChannel[] {
    const { account } = this;
    return this.game.channels
      .all()
      .filter(
        (each) =>
          each.hasSubscriber(account) ||
          each.access(account, 'listen') ||
          each.access(this.caller, 'control'),
      );
  }
}

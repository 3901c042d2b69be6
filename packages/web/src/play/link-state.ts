import { byId } from '../page/dom.js';
import type { LinkState } from './session.js';

const LABELS: Record<LinkState['kind'], string> = {
  connecting: 'Connecting',
  connected: 'Connected',
  reconnecting: 'Reconnecting',
  closed: 'Disconnected',
  moved: 'Disconnected',
  refused: 'Disconnected',
};

/** Shows the state of the connection: always in the header, and in a banner when it matters. */
export function showLinkState(state: LinkState, waitingLines: number): void {
  byId('link-state').dataset.state = state.kind;
  say('link-label', LABELS[state.kind]);

  const [message = '', action = ''] = banner(state, waitingLines);
  byId('banner').hidden = !message;
  say('banner-text', message);
  say('banner-action', action);
  byId('banner-action').hidden = !action;
  if (action) byId('banner-action').focus();
}

function banner(state: LinkState, waiting: number): [message?: string, action?: string] {
  switch (state.kind) {
    case 'reconnecting':
      if (waiting === 0) return ['The connection was lost. What you type is sent when it is back.'];
      return [
        `The connection was lost. ${waiting} ${waiting === 1 ? 'line is' : 'lines are'} waiting.`,
      ];
    case 'closed':
      return ['Your connection to the game has ended.', 'Start again'];
    case 'moved':
      return ['You are now playing in another tab.', 'Play here'];
    case 'refused':
      return [state.reason, 'Try again'];
    default:
      return [];
  }
}

// Writing the same words again would have them read out again, at every attempt to reconnect.
function say(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

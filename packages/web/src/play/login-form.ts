// The form only types what a telnet player would, so a game's own rules for logging in all apply.
import type { Site, WebUpdate } from '#protocol';
import { byId } from '../page/dom.js';
import { plainText } from '../text/draw-runs.js';
import type { Session } from './session.js';

export class LoginForm {
  readonly #panel = byId('login');
  readonly #name = byId<HTMLInputElement>('login-name');
  readonly #password = byId<HTMLInputElement>('login-password');
  readonly #repeat = byId<HTMLInputElement>('login-repeat');
  readonly #problem = byId('login-problem');
  #isSignUp = false;
  #isBusy = false;

  constructor(private readonly session: Session) {
    byId('login-form').addEventListener('submit', (event) => {
      event.preventDefault();
      void this.#attempt(() => this.#submit());
    });
    byId('login-guest').addEventListener('click', () => {
      void this.#attempt(async () => textOf(await session.ask('connect guest')));
    });
    byId('login-switch').addEventListener('click', () => {
      this.#setSignUp(!this.#isSignUp);
      this.focus();
    });
  }

  get isShown(): boolean {
    return !this.#panel.hidden;
  }

  offer({ signUp, guests }: Site): void {
    byId('login-switch').hidden = !signUp;
    byId('login-guest').hidden = !guests;
  }

  show(isShown: boolean): void {
    this.#panel.hidden = !isShown;
    if (isShown) return;
    this.#password.value = this.#repeat.value = '';
    this.#setSignUp(false);
  }

  focus(): void {
    this.#name.focus();
  }

  #setSignUp(isSignUp: boolean): void {
    this.#isSignUp = isSignUp;
    byId('login-title').textContent = isSignUp ? 'Make an account' : 'Welcome';
    byId('login-submit').textContent = isSignUp ? 'Sign up' : 'Log in';
    byId('login-switch').textContent = isSignUp ? 'I have an account' : 'Make an account';
    byId('login-repeat-field').hidden = this.#repeat.disabled = !isSignUp;
    this.#password.autocomplete = isSignUp ? 'new-password' : 'current-password';
    this.#problem.textContent = '';
  }

  /** `steps` gives what to say if the player is still outside afterwards. */
  async #attempt(steps: () => Promise<string>): Promise<void> {
    if (this.#isBusy) return;
    this.#setBusy(true);
    this.#problem.textContent = '';
    const problem = await steps();
    this.#setBusy(false);
    if (this.isShown) this.#problem.textContent = problem || 'That did not work. Try again.';
  }

  // A button that was really disabled would lose the focus.
  #setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
    byId('login-submit').setAttribute('aria-disabled', String(isBusy));
  }

  async #submit(): Promise<string> {
    const name = this.#name.value.trim();
    const credentials = `"${name}" "${this.#password.value}"`;
    if (name === '') return 'Type your name.';
    if (name.includes('"')) return 'A name cannot hold a double quote.';
    if (!this.session.fits(`connect ${credentials}`)) return 'That is too long.';
    if (this.#isSignUp) {
      if (this.#password.value !== this.#repeat.value) return 'The two passwords are not the same.';
      const replies = await this.session.ask(`create ${credentials}`);
      const isMade = replies.some((each) => each.type === 'oob' && each.name === 'Account.Created');
      // A game's own `create` may have logged them in already.
      if (!isMade || !this.isShown) return textOf(replies);
      this.#setSignUp(false);
    }
    return textOf(await this.session.ask(`connect ${credentials}`));
  }
}

function textOf(replies: readonly WebUpdate[]): string {
  return replies.flatMap((each) => (each.type === 'text' ? plainText(each.runs) : [])).join('\n');
}

// A real Chromium, shared by the tests of one file:
//
//   const tab = await openTab(game.ports.web, '/play');
//   await tab.logIn('Ann');
//   await tab.ask('look', 'Limbo');
//
// Tabs are closed after each test, which fails if one logged an error or broke the page's CSP.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { eventually, PATIENCE_MS } from './eventually.js';
import { PASSWORD } from './game.js';
import { CHROMIUM } from './tools.js';

/** `describe`, for tests that need Chromium. The run ends with a warning if they were skipped. */
export const describeInBrowser = CHROMIUM ? describe : describe.skip;

export const PHONE = { viewport: { width: 390, height: 760 }, isMobile: true, hasTouch: true };

let launched: Promise<Browser> | undefined;
const tabs: Tab[] = [];

afterEach(async () => {
  const closing = tabs.splice(0);
  const errors = closing.flatMap((tab) => tab.errors.filter((each) => !tab.expected?.test(each)));
  await Promise.all(closing.map((tab) => tab.page.context().close()));
  expect(errors).toEqual([]);
});
afterAll(async () => (await launched)?.close());

export async function openTab(
  port: number,
  path: string,
  options: BrowserContextOptions = {},
): Promise<Tab> {
  launched ??= chromium.launch({
    executablePath: CHROMIUM,
    args: ['--disable-gpu', '--disable-quic'],
  });
  const context = await (
    await launched
  ).newContext({ baseURL: `http://127.0.0.1:${port}`, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const tab = new Tab(await context.newPage());
  tabs.push(tab);
  await tab.page.goto(path);
  return tab;
}

export class Tab {
  readonly errors: string[] = [];
  /** The errors that this test causes on purpose. */
  expected: RegExp | undefined;

  constructor(readonly page: Page) {
    // Chromium reports a breach of the CSP as a console error.
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(String(error)));
  }

  get box() {
    return this.page.locator('#command');
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async text(selector = '#entries'): Promise<string> {
    return this.page.locator(selector).evaluate((element: HTMLElement) => element.innerText);
  }

  /** Waits until the output, or another part of the page, holds `wanted`. Gives all its text. */
  sees(wanted: string, selector?: string): Promise<string> {
    return eventually(async () => {
      const text = await this.text(selector);
      if (!text.includes(wanted)) throw new Error(`No "${wanted}" in:\n${text.slice(-2000)}`);
      return text;
    });
  }

  async type(line: string): Promise<void> {
    await this.box.fill(line);
    await this.page.keyboard.press('Enter');
  }

  async ask(line: string, wanted: string): Promise<string> {
    await this.type(line);
    return this.sees(wanted);
  }

  /** Fills in the form as it stands, and submits it. */
  async submit(name: string, password: string, repeat?: string): Promise<void> {
    await this.page.locator('#login-name').fill(name);
    await this.page.locator('#login-password').fill(password);
    if (repeat !== undefined) await this.page.locator('#login-repeat').fill(repeat);
    await this.page.keyboard.press('Enter');
  }

  async logIn(name: string): Promise<void> {
    await this.submit(name, PASSWORD);
    await this.sees(name, '#character');
  }

  async signUp(name: string): Promise<void> {
    await this.button('Make an account').click();
    await this.submit(name, PASSWORD, PASSWORD);
    await this.sees(name, '#character');
  }

  /** What axe-core finds that is serious or critical. */
  async accessibilityFaults(): Promise<string[]> {
    const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
    if (!(await this.page.evaluate('"axe" in window'))) await this.page.evaluate(axe);
    // To preload, axe would fetch the style sheets again.
    const { violations } = await this.page.evaluate<import('axe-core').AxeResults>(
      'axe.run({ preload: false, resultTypes: ["violations"] })',
    );
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
  }
}

import { byId } from '../page/dom.js';

/** Whether focusing a text box would bring up a keyboard over half the screen. */
export function hasOnScreenKeyboard(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}

/** Safari lays its keyboard over the page, so the page is shrunk to the part that can be seen. */
export function stayAboveKeyboard(): void {
  const viewport = window.visualViewport;
  viewport?.addEventListener('resize', () => {
    // The visible part also shrinks under a pinch, which must stay a plain zoom.
    if (viewport.scale > 1.01) return;
    document.body.style.height = `${viewport.height}px`;
    scrollTo(0, 0);
  });
}

/** On a narrow screen, the side pane slides in over the output. */
export class Drawer {
  readonly #toggle = byId('side-toggle');
  #isOpen = false;

  constructor() {
    this.#toggle.addEventListener('click', () => this.show(!this.#isOpen));
    byId('scrim').addEventListener('click', () => this.show(false));
    byId('console').addEventListener('focusin', () => this.show(false));
    addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !this.#isOpen) return;
      this.show(false);
      this.#toggle.focus();
    });
  }

  show(isOpen: boolean): void {
    this.#isOpen = isOpen;
    document.body.classList.toggle('drawer-open', isOpen);
    this.#toggle.setAttribute('aria-expanded', String(isOpen));
    if (isOpen) byId('side').focus({ preventScroll: true });
  }
}

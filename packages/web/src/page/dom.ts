// Pages are built from nodes and never from HTML strings, so nothing that a player wrote is parsed.

type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** An element that the page's HTML is known to have. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element with the id "${id}".`);
  return found as Found;
}

export function button(label: Child, action: () => void, className = ''): HTMLButtonElement {
  const made = html('button', { type: 'button', class: className }, label);
  made.addEventListener('click', action);
  return made;
}

/** For where a real button cannot go: in text that has to wrap, and in SVG. */
export function actAsButton(element: HTMLElement | SVGElement, action: () => void): void {
  element.setAttribute('role', 'button');
  element.tabIndex = 0;
  element.onclick = action;
  element.onkeydown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    action();
  };
}

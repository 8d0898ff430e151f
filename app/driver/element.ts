export type Child = Node | string | false | null;

/** Strings become text nodes, so nothing from a link is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function button(label: string, onPress: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', onPress);
  return made;
}

/** Its content is made when it is first opened. `unfolded` remembers it from one drawing to the next. */
export function fold(id: string, unfolded: Set<string>, summary: Child[], content: () => Child[]): HTMLElement {
  const made = element('details', {}, element('summary', { id }, ...summary));
  const fill = (): void => {
    if (made.children.length === 1) made.append(element('div', { class: 'stack' }, ...content()));
  };
  made.open = unfolded.has(id);
  if (made.open) fill();
  made.addEventListener('toggle', () => {
    if (!made.isConnected) return;
    unfolded[made.open ? 'add' : 'delete'](id);
    if (made.open) fill();
  });
  return made;
}

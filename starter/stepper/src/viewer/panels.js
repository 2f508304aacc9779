// Stacks, environments and terms as boxes, with what differs from another state marked.

// The stretch of `text` that differs from `other`, in whole words. It is empty where words have only gone.
function markedText(text, other) {
  const words = whole => whole.match(/[\p{L}\p{N}_?']+|./gsu) ?? [];
  const [own, others] = [words(text), words(other)];
  const shorter = Math.min(own.length, others.length);
  let [before, after] = [0, 0];
  // The end first: code is used up from the start.
  while (after < shorter && own.at(-1 - after) === others.at(-1 - after)) after++;
  while (before + after < shorter && own[before] === others[before]) before++;
  const end = own.length - after;
  const mark = text === other ? '' : element('mark', '', own.slice(before, end).join(''));
  return [own.slice(0, before).join(''), mark, own.slice(end).join('')];
}

const heightOf = panel => panel.slots.length + panel.more;

// Stacks are lined up at the bottom, since it is the top that comes and goes.
function isChanged(panel, place, other) {
  const shift = panel.shape === 'stack' ? heightOf(other) - heightOf(panel) : 0;
  const [slot, twin] = [panel.slots[place], other.slots[place + shift]];
  // A slot that has only come into view has not changed.
  if (!twin) return place + shift < 0 || other.more === 0;
  return slot.text !== twin.text || slot.link !== twin.link;
}

// Draws the panels of one picture, and keeps what arrows are drawn between.
class Boxes {
  constructor() {
    this.pointers = [];
    this.named = new Map();
  }

  // Marks what differs from `others`: the panels of the state before, or of the other machine.
  panels(panels, others, showsRemoved) {
    return panels.map((panel, place) => {
      const other = panel.title ? others?.find(it => it.title === panel.title) : others?.[place];
      return this.panel(panel, other, Boolean(others), showsRemoved);
    });
  }

  panel(panel, other, isCompared, showsRemoved) {
    const title = element('div', 'title', panel.title);
    if (panel.name && panel.name !== '∅') {
      title.append(element('span', 'name', panel.name));
      this.named.set(panel.name, title.lastChild);
    }
    const slots = element('div', `slots ${panel.shape}`);
    if (panel.shape === 'text') {
      const text = panel.slots[0].text || '∅';
      const parts = other ? markedText(text, other.slots[0]?.text || '∅') : [text];
      slots.append(element('div', isCompared && !other ? 'slot changed' : 'slot', element('span', 'content', ...parts)));
    } else {
      // Another environment has not lost what this one never had.
      const removed = showsRemoved && other?.name === panel.name ? heightOf(other) - heightOf(panel) : 0;
      for (const { text } of other?.slots.slice(0, Math.max(0, Math.min(removed, 2))) ?? []) {
        slots.append(element('div', 'slot removed', element('s', 'content', text)));
      }
      const changed = place => (other ? isChanged(panel, place, other) : isCompared);
      slots.append(...panel.slots.map((slot, place) => this.slot(slot, changed(place))));
      if (panel.more) slots.append(element('div', 'remark', `… and ${count(panel.more)} more`));
      if (!slots.children.length) slots.append(element('div', 'remark', 'empty'));
    }
    return element('div', 'panel', title, slots);
  }

  slot({ label, text, code, link }, changed) {
    const view = element('div', changed ? 'slot changed' : 'slot');
    if (label) view.append(element('span', 'label', label));
    view.append(element('span', 'content', text));
    const chip = link ? view.appendChild(element('span', 'name', link)) : null;
    if (code || link) {
      view.tabIndex = 0;
      this.pointers.push({ view, code, link, chip });
    }
    return view;
  }
}

const count = number => number.toLocaleString('en');

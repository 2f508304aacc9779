// The program, with the place that is being worked on and those that closures point at.

// Whatever a run holds enters the page through here, and so as text.
function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  made.className = classes;
  made.append(...children);
  return made;
}

// Scrolls `pane`, and never the page, so that `target` is in view.
function reveal(pane, target) {
  const [outer, inner] = [pane.getBoundingClientRect(), target.getBoundingClientRect()];
  const offset = (start, end, size) => {
    if (inner[start] >= outer[start] && inner[end] <= outer[end]) return 0;
    return inner[start] - outer[start] - Math.max(8, (outer[size] - inner[size]) / 2);
  };
  pane.scrollBy(offset('left', 'right', 'width'), offset('top', 'bottom', 'height'));
}

class CodePane {
  constructor(code) {
    // Spans count bytes.
    this.bytes = new TextEncoder().encode(code.trimEnd());
    this.view = element('div', 'code');
    this.pieces = [];
  }

  // Cuts the text wherever a span starts or ends, so that spans may overlap.
  draw(current, targets) {
    const length = this.bytes.length;
    const ends = [current, ...targets].flatMap(span => span ?? []).filter(at => at < length);
    const cuts = [...new Set([0, ...ends, length])].sort((a, b) => a - b);
    const decoder = new TextDecoder();
    this.pieces = cuts.slice(1).map((end, place) => {
      const start = cuts[place];
      return { start, end, view: element('span', '', decoder.decode(this.bytes.subarray(start, end))) };
    });
    this.within(current).forEach(view => view.classList.add('current'));
    targets.flatMap(span => this.within(span)).forEach(view => view.classList.add('target'));
    const top = this.view.scrollTop;
    this.view.replaceChildren(...this.pieces.map(piece => piece.view));
    this.view.scrollTop = top;
    this.show(current);
  }

  within(span) {
    const isWithin = piece => span && piece.start >= span[0] && piece.end <= span[1];
    return this.pieces.filter(isWithin).map(piece => piece.view);
  }

  show(span) {
    const [first] = this.within(span);
    if (first) reveal(this.view, first);
  }

  // Lights up the code of one closure, or with `null` of none.
  light(span) {
    this.pieces.forEach(piece => piece.view.classList.remove('lit'));
    this.within(span).forEach(view => view.classList.add('lit'));
    this.show(span);
  }
}

// Arrows from closures to their code and their environment. They keep to the gaps between columns.

const SVG = 'http://www.w3.org/2000/svg';
const HEAD = 7;

// From `start` to `end`, which it enters going right if `direction` is 1, and left if it is -1.
function arrow(kind, start, bend, end, direction) {
  const path = document.createElementNS(SVG, 'path');
  const [tail, half] = [end.x - direction * HEAD, HEAD * 0.6];
  path.setAttribute('class', kind);
  path.setAttribute('d', `M${start.x},${start.y} C${bend},${start.y} ${bend},${end.y} ${tail},${end.y}
    H${end.x} M${tail},${end.y - half} L${end.x},${end.y} L${tail},${end.y + half}`);
  return path;
}

// Where two boxes stand in one column, an arrow goes round by the margin. Longer ones go wider.
const detour = (start, end, margin) => margin * (0.7 + 0.55 * Math.min(1, Math.abs(start.y - end.y) / 400));

function drawArrows(svg, boxes, codePane) {
  const origin = svg.getBoundingClientRect();
  const margin = parseFloat(getComputedStyle(svg.parentNode).paddingRight);
  const point = (x, box) => ({ x: x - origin.left, y: (box.top + box.bottom) / 2 - origin.top });

  const toCode = (slot, span) => {
    const line = codePane.within(span)[0]?.getClientRects()[0];
    const pane = codePane.view.getBoundingClientRect();
    if (!line || line.top < pane.top || line.bottom > pane.bottom) return [];
    const start = point(slot.left, slot);
    if (pane.right > slot.left) {
      const end = point(pane.left, line);
      return arrow('to-code', start, end.x - detour(start, end, margin), end, 1);
    }
    // From a further column it would cross the boxes in between.
    if (slot.left - pane.right > 4 * margin) return [];
    const end = point(pane.right, line);
    return arrow('to-code', start, (start.x + end.x) / 2, end, -1);
  };

  const toPanel = (slot, name) => {
    const [target, panel] = [name, name.closest('.panel')].map(it => it.getBoundingClientRect());
    const start = point(slot.right, slot);
    if (panel.left > slot.right) {
      const end = point(target.left, target);
      return arrow('to-panel', start, (start.x + end.x) / 2, end, 1);
    }
    const end = point(target.right, target);
    if (panel.right < slot.left) {
      const back = point(slot.left, slot);
      return arrow('to-panel', back, (back.x + end.x) / 2, end, -1);
    }
    return arrow('to-panel', start, start.x + detour(start, end, margin), end, -1);
  };

  svg.replaceChildren(...boxes.pointers.flatMap(({ view, code, link }) => {
    const [slot, name] = [view.getBoundingClientRect(), boxes.named.get(link)];
    const arrows = [code ? toCode(slot, code) : [], name ? toPanel(slot, name) : []].flat();
    arrows.forEach(path => path.classList.toggle('lit', view.classList.contains('lit')));
    return arrows;
  }));
}

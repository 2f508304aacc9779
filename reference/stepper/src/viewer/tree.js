// A derivation, as far as it has got.

// Judgments are drawn so many levels above and below the current one. A browser cannot nest for ever.
const LEVELS = 24;

// The judgments from the root to the current one, by replaying the pictures up to it.
function pathTo(pictures, last) {
  const path = [];
  for (const { node, rule } of pictures.slice(0, last + 1)) {
    if (node.outcome === null) {
      path.length = node.depth;
      path.push({ premises: [] });
      path.at(-2)?.premises.push(path.at(-1));
    }
    path.length = node.depth + 1;
    Object.assign(path[node.depth] ??= { premises: [] }, node, { rule });
  }
  return path;
}

// A browser would break a line within `?4` or `->`.
const unbroken = text => text.split(/( )/).map(word => (word === ' ' ? word : element('span', 'word', word)));

function drawJudgment(judgment, current, levelsLeft) {
  const { goal, outcome, notes, rule, premises } = judgment;
  const above = element('div', 'premises');
  if (levelsLeft > 0) above.append(...premises.map(it => drawJudgment(it, current, levelsLeft - 1)));
  else if (premises.length) above.append(element('div', 'remark', '⋮'));
  above.append(...notes.map(note => element('div', 'note', ...unbroken(note))));
  const question = element('span', '', ...unbroken(goal));
  const answer = element(outcome === null ? 'span' : 'b', 'outcome', ...unbroken(outcome ?? '…'));
  const conclusion = element('div', judgment === current ? 'conclusion current' : 'conclusion', question, answer);
  const bar = element('div', 'bar', element('span', '', rule));
  return element('div', outcome === null ? 'judgment open' : 'judgment', above, bar, conclusion);
}

function drawTree(pane, pictures, last) {
  const path = pathTo(pictures, last);
  const rootDepth = Math.max(0, path.length - 1 - LEVELS);
  const tree = drawJudgment(path[rootDepth], path.at(-1), path.length - rootDepth + LEVELS);
  const below = rootDepth ? element('div', 'remark', `⋮ ${count(rootDepth)} levels to the root`) : '';
  const { scrollLeft, scrollTop } = pane;
  pane.replaceChildren(element('div', 'proof', tree, below));
  pane.scrollTo(scrollLeft, scrollTop);
  reveal(pane, pane.querySelector('.current'));
}

// A tree that is too wide has its judgments wrapped, or else becomes an outline. It is so at every step.
function chooseLayout(pane, pictures) {
  pane.className = 'tree';
  drawTree(pane, pictures, pictures.findLastIndex((picture, place) => picture.number === place));
  for (const layout of ['wrapped', 'outline']) {
    if (pane.scrollWidth > pane.clientWidth) pane.className = `tree ${layout}`;
  }
}

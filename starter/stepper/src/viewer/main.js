// The frame around a picture: the controls, the rule, and what is left out.

const KEYS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1, Home: -Infinity, End: Infinity };

const titled = (title, view) => element('div', 'panel', element('div', 'title', title), view);

class Stepper {
  constructor(root) {
    this.run = JSON.parse(root.querySelector('script').textContent);
    this.isPage = document.body.classList.contains('stepper-page');
    this.codePane = new CodePane(this.run.code);
    this.boxes = new Boxes();
    for (const part of ['position', 'rules', 'notice', 'state', 'heap', 'output', 'tree']) {
      this[part] = element('div', part);
    }
    this.rules.setAttribute('aria-live', 'polite');
    this.arrows = document.createElementNS(SVG, 'svg');
    const heading = element('div', 'heading', element('b', '', this.run.title), this.position);
    root.replaceChildren(element('div', 'top', heading, this.controls(), this.rules), this.notice, this.stage());

    if (this.isPage) document.title = this.run.title;
    else root.tabIndex = 0;
    (this.isPage ? document : root).addEventListener('keydown', event => this.press(event));
    this.codePane.view.addEventListener('scroll', () => this.drawArrows());
    new ResizeObserver(() => this.drawArrows()).observe(this.arrows.parentNode);
    this.place = Number(root.dataset.first);
    this.fit();
    addEventListener('resize', () => this.fit());
    if (this.isPage) this.followLinks();
  }

  // `run.html#12` shows step 12, or the last one before it, for a link from a slide.
  followLinks() {
    const follow = () => {
      const linked = this.run.pictures.findLastIndex(it => it.number <= parseInt(location.hash.slice(1)));
      if (linked >= 0) this.go(linked);
    };
    addEventListener('hashchange', follow);
    follow();
  }

  // Lays out the whole run for the window. A reader's zoom changes the pixel ratio, and is not undone.
  fit() {
    const { place, run: { pictures } } = this;
    const isZoomed = devicePixelRatio !== (this.pixelRatio ?? devicePixelRatio);
    this.pixelRatio = devicePixelRatio;
    if (pictures[0]?.node) chooseLayout(this.tree, pictures);
    else if (this.isPage && !isZoomed) chooseTextSize(pictures, at => this.go(at));
    this.go(place);
  }

  controls() {
    const button = (text, name, by) => {
      const made = element('button', '', text);
      made.setAttribute('aria-label', name);
      made.onclick = () => this.go(this.place + by);
      return made;
    };
    this.slider = Object.assign(element('input', ''), { type: 'range', max: this.run.pictures.length - 1 });
    this.slider.setAttribute('aria-label', 'Step');
    this.slider.oninput = () => this.go(Number(this.slider.value));
    [this.back, this.forward] = [button('←', 'Back', -1), button('→', 'Forward', 1)];
    return element('div', 'controls', this.back, this.forward, this.slider);
  }

  // Columns that any picture needs are there in all, so that nothing jumps.
  stage() {
    const has = test => this.run.pictures.some(test);
    const left = element('div', 'program');
    if (this.run.code) left.append(titled('Code', this.codePane.view));
    if (has(it => it.printed)) left.append(titled('Output', this.output));
    const kind = has(it => it.node) ? 'of-tree' : has(it => it.actual) ? 'of-two' : has(it => it.heap.length) ? 'of-three' : '';
    const columns = { 'of-tree': [left, this.tree], 'of-two': [this.state, this.heap], 'of-three': [left, this.state, this.heap] };
    return element('div', `stage ${kind}`, ...columns[kind] ?? [left, this.state], this.arrows);
  }

  press(event) {
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.go(this.place + KEYS[event.key]);
  }

  go(wanted) {
    const { pictures, states } = this.run;
    this.place = this.slider.value = Math.max(0, Math.min(wanted, pictures.length - 1));
    this.back.disabled = this.place === 0;
    this.forward.disabled = this.place >= pictures.length - 1;
    const picture = pictures[this.place];
    this.drawNotice(picture);
    if (!picture) return this.codePane.draw(null, []);
    const previous = pictures[this.place - 1]?.number === picture.number - 1 ? pictures[this.place - 1] : null;
    this.position.textContent = `Step ${count(picture.number)}` + (this.run.hasEnded ? ` of ${count(states - 1)}` : '');
    this.drawRules(picture, previous);
    this.drawBoxes(picture, previous);
    this.output.textContent = pictures.slice(0, this.place + 1).map(it => it.printed).join('');
    this.output.scrollTop = this.output.scrollHeight;
    this.codePane.draw(picture.at, this.boxes.pointers.flatMap(it => (it.code ? [it.code] : [])));
    if (picture.node) drawTree(this.tree, pictures, this.place);
    this.drawArrows();
  }

  drawRules(picture, previous) {
    const rule = (label, name, kind) => (name ? element('span', '', `${label} `, element('b', kind, name)) : '');
    if (picture.actual) {
      this.rules.replaceChildren(rule('', picture.rule, 'wrong') || 'The two agree here.');
    } else if (picture.node) {
      this.rules.replaceChildren(rule(picture.node.outcome === null ? 'Begin' : 'Conclude by', picture.rule, 'current'));
    } else {
      const isFinal = picture.number === this.run.states - 1 && this.run.hasEnded && !this.run.error;
      const next = isFinal ? element('span', '', 'The run ends here.') : rule('Next rule', picture.rule, 'current');
      this.rules.replaceChildren(next, rule('Changed by', previous?.rule, 'changed'));
    }
  }

  drawBoxes({ panels, heap, actual }, previous) {
    const boxes = this.boxes = new Boxes();
    if (actual) {
      this.state.replaceChildren(element('b', '', 'Expected'), ...boxes.panels(panels, actual));
      this.heap.replaceChildren(element('b', '', 'Actual'), ...boxes.panels(actual, panels));
      return;
    }
    this.state.replaceChildren(...boxes.panels(panels, previous?.panels, true));
    this.heap.replaceChildren(...boxes.panels(heap));
    for (const { view, code } of boxes.pointers) {
      const light = isOn => () => {
        view.classList.toggle('lit', isOn);
        this.codePane.light(isOn ? code : null);
        this.drawArrows();
      };
      view.onmouseenter = view.onfocus = light(true);
      view.onmouseleave = view.onblur = light(false);
    }
  }

  // What is left out is said at every step, and an error at the last.
  drawNotice(picture) {
    const { pictures, states, hasEnded, error } = this.run;
    const numbers = [-1, ...pictures.map(it => it.number), states];
    const gaps = numbers.slice(1).map((next, place) => [numbers[place] + 1, next - 1]).filter(([from, to]) => from <= to);
    const lines = gaps.map(([from, to]) => {
      if (!hasEnded && to === states - 1) return `The steps from ${count(from)} on are left out.`;
      return from === to ? `Step ${count(from)} is left out.` : `Steps ${count(from)} to ${count(to)} are left out.`;
    });
    if (!hasEnded && !picture?.actual) lines.push('The run had not ended when this page was written.');
    this.notice.replaceChildren(...lines.map(line => element('div', 'remark', line)));
    if (error && picture === pictures.at(-1)) this.notice.prepend(element('div', 'error', error));
  }

  drawArrows() {
    drawArrows(this.arrows, this.boxes, this.codePane);
  }
}

document.querySelectorAll('.stepper').forEach(root => new Stepper(root));

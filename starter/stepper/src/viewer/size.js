// The size of a page's text: on a projector nobody wants to scroll, so the tallest state should fit.

const SCALES = [1, 0.9, 0.8, 0.7];

// Drawing every picture would keep a long run from opening at once.
const MEASURED = 20;

const rowsOf = panels => panels.reduce((rows, panel) => rows + 1 + (panel.shape === 'row' ? 2 : panel.slots.length), 0);

// `show` draws the picture at a place. If no size is small enough, the text keeps the largest.
function chooseTextSize(pictures, show) {
  const rows = pictures.map(({ panels, heap }) => Math.max(rowsOf(panels), rowsOf(heap)));
  const tallest = [...rows.keys()].sort((a, b) => rows[b] - rows[a]).slice(0, MEASURED);
  const setScale = scale => document.body.style.setProperty('--scale', scale);
  const fits = scale => {
    setScale(scale);
    return tallest.every(place => {
      show(place);
      return document.body.offsetHeight <= innerHeight;
    });
  };
  setScale(SCALES.find(fits) ?? 1);
}

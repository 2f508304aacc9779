// A heading sorts the table by its column, and a second click turns the order round.
const table = document.getElementById("students");
const headings = [...table.tHead.rows[0].cells];
for (const heading of headings) {
  heading.addEventListener("click", () => {
    const sign = heading.ariaSort === "ascending" ? -1 : 1;
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    heading.ariaSort = sign > 0 ? "ascending" : "descending";
    const compare = (one, other) => {
      const [a, b] = [one, other].map((row) => row.cells[heading.cellIndex]);
      const isNumber = "value" in a.dataset;
      return sign * (isNumber ? a.dataset.value - b.dataset.value : a.textContent.localeCompare(b.textContent));
    };
    table.tBodies[0].append(...[...table.tBodies[0].rows].sort(compare));
  });
}

// What can go wrong in the look of a step. It runs in the page, and returns a sentence for each fault.
export function visibleFaults() {
  const faults = [];
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility() && node.textContent.trim());
  const inside = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1;

  for (const svg of shown(".plot svg")) {
    // A text's box is taller than its ink.
    const labels = [...svg.querySelectorAll("text")].filter((text) => text.textContent).map((text) => [text.textContent, text.getBoundingClientRect()]);
    labels.forEach(([text, box], index) => {
      if (!inside(box, svg.getBoundingClientRect())) faults.push(`The label ${text} is clipped.`);
      for (const [other, far] of labels.slice(0, index)) {
        const [across, down] = [Math.min(box.right, far.right) - Math.max(box.left, far.left), Math.min(box.bottom, far.bottom) - Math.max(box.top, far.top)];
        if (across > 1 && down > Math.min(box.height, far.height) / 4) faults.push(`The labels ${text} and ${other} overlap.`);
      }
    });
  }
  for (const cell of shown(".tableau :is(td, th)")) {
    const contents = document.createRange();
    contents.selectNodeContents(cell);
    if (!inside(contents.getBoundingClientRect(), cell.getBoundingClientRect())) faults.push(`${cell.textContent} overflows its cell.`);
  }
  for (const pivot of shown(".tableau td.marked")) {
    if (!inside(pivot.getBoundingClientRect(), pivot.closest(".tableau").getBoundingClientRect())) faults.push("The pivot is out of sight.");
  }
  const root = document.documentElement;
  if (root.scrollWidth > root.clientWidth) faults.push("The page scrolls sideways.");
  for (const part of shown(".presenting :is(.story, .tableau, .study, .working, .figure)")) {
    if (part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2) faults.push(`The audience cannot see all of the ${part.className}.`);
  }
  return faults;
}

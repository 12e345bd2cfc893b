// A double click on a page shows where its text comes from, and opens that line in the editor.

/** @typedef {{file: string, line: number, column: number, url: string}} Source */

/** How long a click on a link waits for a second one, in milliseconds. */
const SECOND_CLICK = 300;
/** How long the place stays on show. */
const SHOWN = 8000;

/**
 * @param {HTMLElement} root holds the pages, each with its width in points as the property --width.
 * @param {HTMLElement} note is where the place is shown.
 */
export function followDoubleClicks(root, note) {
  let hiding = 0;
  let waiting = 0;

  root.addEventListener("dblclick", async (event) => {
    const box = event.target instanceof Element && event.target.closest(".page");
    if (!(box instanceof HTMLElement)) return;
    const { left, top, width } = box.getBoundingClientRect();
    const points = Number(box.style.getPropertyValue("--width")) / width;
    const page = [...root.children].indexOf(box) + 1;
    show(note, await fetchSource(page, (event.clientX - left) * points, (event.clientY - top) * points));
    window.clearTimeout(hiding);
    hiding = window.setTimeout(() => note.replaceChildren(), SHOWN);
  });

  // A link's text has a source too, so its first click must not leave the page. The keyboard's does not wait.
  root.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || event.detail === 0 || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    window.clearTimeout(waiting);
    if (event.detail > 1) return;
    const follow = () => link.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    waiting = window.setTimeout(follow, SECOND_CLICK);
  });
}

/**
 * @param {number} page
 * @param {number} x
 * @param {number} y
 * @returns {Promise<Source | null>} null if the server does not answer.
 */
async function fetchSource(page, x, y) {
  try {
    return await (await fetch(`/source?page=${page}&x=${x.toFixed(1)}&y=${y.toFixed(1)}`)).json();
  } catch {
    return null;
  }
}

/**
 * @param {HTMLElement} note
 * @param {Source | null} source
 */
function show(note, source) {
  if (!source?.file) {
    note.replaceChildren(source ? "No line of the source is printed here." : "The server does not answer.");
    return;
  }
  const place = document.createElement("a");
  place.textContent = `${source.file}:${source.line}`;
  note.replaceChildren(place);
  if (!source.url) {
    const advice = document.createElement("small");
    advice.textContent = "Start mdtype serve with --editor to open it.";
    note.append(advice);
    return;
  }
  place.href = source.url;
  // An editor's own scheme leaves the preview where it is, but a web page needs another tab.
  if (/^https?:/i.test(source.url)) place.target = "_blank";
  place.click();
}

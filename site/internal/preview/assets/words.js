// The invisible text over the pages, which the browser searches, selects and reads aloud. Every page has
// it, drawn or not, and the style sheet spares the browser from laying out what is far from the window.

/**
 * @typedef {{text: string, after?: string, x: number, y: number, width: number, size: number,
 *   code?: boolean, rtl?: boolean, link?: boolean}} Run
 * @typedef {{matrix: number[], runs: Run[]}} Block
 * @typedef {{words: string, width: number, height: number}} Page `words` names its text.
 */

/** Pages in one request: few enough to add between two frames or so. */
const BATCH = 8;
/** Milliseconds of work at a time on pages that nobody is looking at. */
const IDLE_WORK = 40;

/** @param {() => void} work */
const whenIdle = (work) => ("requestIdleCallback" in window ? requestIdleCallback(work) : setTimeout(work, IDLE_WORK));

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function svg(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/**
 * @param {Page} page
 * @param {Block[]} blocks
 */
function layerOf(page, blocks) {
  const layer = svg("svg", { viewBox: `0 0 ${page.width} ${page.height}`, "data-name": page.words });
  for (const { matrix, runs } of blocks) {
    const text = layer.appendChild(svg("text", { transform: `matrix(${matrix.join(" ")})` }));
    for (const { x, y, size, width, ...run } of runs) {
      const span = svg("tspan", { x, y, "font-size": size, textLength: width, lengthAdjust: "spacingAndGlyphs" });
      if (run.code) span.classList.add("code");
      if (run.rtl) span.classList.add("rtl");
      if (run.link) span.classList.add("link");
      span.textContent = run.text;
      text.append(span);
      if (run.after) text.append(run.after);
    }
  }
  return layer;
}

/** @param {Element} holder */
const nameIn = (holder) => holder.firstElementChild?.getAttribute("data-name");

/** Words keeps each page's holder filled with that page's text. */
export class Words {
  /** @type {Page[]} */
  #pages = [];
  /** @type {Element[]} */
  #holders = [];
  #loading = false;
  /** @type {Set<Element>} the holders whose text the browser may not have laid out */
  #fresh = new Set();
  #currentPage;

  /** @param {() => number} currentPage returns the page in view, from 1, whose text comes first. */
  constructor(currentPage) {
    this.#currentPage = currentPage;
    document.addEventListener("copy", copy);
  }

  /**
   * Text that an edit has only moved to another page is moved there, and not fetched again.
   * @param {Page[]} pages
   * @param {Element[]} holders one for each page
   */
  update(pages, holders) {
    this.#pages = pages;
    this.#holders = holders;
    const stale = this.#missing();
    const spare = new Map(stale.map((i) => [nameIn(holders[i]), holders[i].firstElementChild]));
    for (const i of stale) {
      const layer = spare.get(pages[i].words);
      spare.delete(pages[i].words);
      if (layer) this.#fill(holders[i], layer);
      else holders[i].replaceChildren();
    }
    void this.#load();
  }

  /**
   * @param {Element} holder
   * @param {Element} layer
   */
  #fill(holder, layer) {
    holder.replaceChildren(layer);
    if (this.#fresh.size === 0) whenIdle(() => this.#layOutSome());
    this.#fresh.add(holder);
  }

  // The first search would lay out every page at once, and freeze the tab for seconds. Measuring a page
  // lays it out now, and the browser keeps the result.
  #layOutSome() {
    const end = performance.now() + IDLE_WORK;
    for (const holder of this.#fresh) {
      holder.querySelector("svg")?.getBBox();
      this.#fresh.delete(holder);
      if (performance.now() > end) break;
    }
    if (this.#fresh.size > 0) whenIdle(() => this.#layOutSome());
  }

  #missing() {
    return [...this.#pages.keys()].filter((i) => nameIn(this.#holders[i]) !== this.#pages[i].words);
  }

  async #load() {
    if (this.#loading) return;
    this.#loading = true;
    for (let missing = this.#missing(); missing.length > 0; missing = this.#missing()) {
      const asked = this.#pages;
      const current = this.#currentPage() - 1;
      missing.sort((a, b) => Math.abs(a - current) - Math.abs(b - current));
      const layers = await fetchLayers(missing.slice(0, BATCH).map((i) => asked[i].words));
      const arrived = this.#missing().filter((i) => layers[this.#pages[i].words]);
      for (const i of arrived) {
        const page = this.#pages[i];
        this.#fill(this.#holders[i], layerOf(page, layers[page.words]));
      }
      // A newer build has replaced them, or the server has gone. The next update tries again.
      if (arrived.length === 0 && asked === this.#pages) break;
    }
    this.#loading = false;
  }
}

/**
 * @param {string[]} names
 * @returns {Promise<Record<string, Block[]>>}
 */
async function fetchLayers(names) {
  try {
    return await (await fetch(`/words?names=${names.join(",")}`)).json();
  } catch {
    return {};
  }
}

/**
 * A browser copies the line ends and tabs of SVG text as spaces, which would spoil code.
 * @param {ClipboardEvent} event
 */
function copy(event) {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !event.clipboardData) return;
  const range = selection.getRangeAt(0);
  const layers = [...document.querySelectorAll(".layer")].filter((layer) => range.intersectsNode(layer));
  if (layers.length === 0) return;
  const parts = layers.map((layer) => {
    const part = document.createRange();
    part.selectNodeContents(layer);
    if (layer.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
    if (layer.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
    return part.toString();
  });
  event.clipboardData.setData("text/plain", parts.join(""));
  event.preventDefault();
}

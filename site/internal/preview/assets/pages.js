// The column of pages. Every page has a box of its true size, so the scroll position never depends
// on what has loaded; only the boxes near the window hold a drawing, but all hold their text.

import { Words } from "/words.js";

const PIXELS_PER_POINT = 96 / 72;
const GAP = 24; // around a page, as in viewer.css

// The parser is given only this server's own SVG, in which the document's text is escaped.
const policy = window.trustedTypes?.createPolicy("page", { createHTML: (svg) => svg });

// The first part of a page's hash is for what is painted, and the second for where its links lead.
const look = (hash) => hash?.split("-")[0];

export class Pages {
  #root;
  #near = new Set();
  #shown = new WeakMap(); // the hash that a box shows or is loading
  #observer;
  #words = new Words(() => this.place().page);
  list = [];
  zoom = 1;

  constructor(root) {
    this.#root = root;
    root.style.setProperty("--zoom", this.zoom);
    this.#observer = new IntersectionObserver((entries) => this.#moved(entries), { root, rootMargin: "100%" });
  }

  // update takes a new list, and returns the numbers of the pages that look different from before.
  update(list) {
    const old = this.list;
    const boxes = this.#root.children;
    const changed = [];
    this.list = list;
    while (boxes.length > list.length) {
      this.#observer.unobserve(this.#root.lastChild);
      this.#near.delete(this.#root.lastChild);
      this.#root.lastChild.remove();
    }
    list.forEach((page, i) => {
      const box = boxes[i] ?? this.#addBox();
      if (page.label !== old[i]?.label) box.setAttribute("aria-label", `Page ${page.label}`);
      if (page.hash !== old[i]?.hash) {
        if (look(page.hash) !== look(old[i]?.hash)) changed.push(i + 1);
        box.dataset.hash = page.hash;
        box.style.setProperty("--width", page.width);
        box.style.setProperty("--height", page.height);
      }
    });
    this.#near.forEach((box) => this.#load(box));
    this.#words.update(list, [...boxes].map((box) => box.children[1]));
    return changed;
  }

  #addBox() {
    const box = document.createElement("div");
    box.className = "page";
    box.tabIndex = -1;
    box.setAttribute("role", "group");
    box.append(...["drawing", "layer"].map((className) => Object.assign(document.createElement("div"), { className })));
    box.addEventListener("animationend", () => box.classList.remove("fresh"));
    this.#observer.observe(box);
    return this.#root.appendChild(box);
  }

  #moved(entries) {
    for (const { target: box, isIntersecting } of entries) {
      if (isIntersecting) {
        this.#near.add(box);
        this.#load(box);
      } else {
        this.#near.delete(box);
        this.#shown.delete(box);
        if (box.contains(document.activeElement)) this.#root.focus({ preventScroll: true });
        box.firstChild.replaceChildren();
      }
    }
  }

  // The old drawing stays until the new one is here, so nothing flickers.
  async #load(box) {
    const hash = box.dataset.hash;
    if (this.#shown.get(box) === hash) return;
    this.#shown.set(box, hash);
    const svg = await fetch(`/page/${hash}`).then((r) => (r.ok ? r.text() : null)).catch(() => null);
    if (this.#shown.get(box) !== hash) return;
    if (svg === null) {
      this.#shown.delete(box); // a newer build has replaced it, or the server has gone: the next update retries
      return;
    }
    const drawing = new DOMParser().parseFromString(policy?.createHTML(svg) ?? svg, "image/svg+xml");
    const old = box.firstChild.firstChild;
    if (old && old.dataset.look !== look(hash)) box.classList.add("fresh");
    drawing.documentElement.dataset.look = look(hash);
    box.firstChild.replaceChildren(drawing.documentElement);
  }

  // place returns the page, from 1, and the distance down it in points, at a depth in the window.
  place(depth = GAP) {
    const boxes = this.#root.children;
    const line = this.#root.scrollTop + depth;
    let low = 0;
    for (let high = boxes.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (boxes[middle].offsetTop <= line + 1) low = middle;
      else high = middle - 1;
    }
    return { page: low + 1, y: (line - (boxes[low]?.offsetTop ?? 0)) / this.zoom / PIXELS_PER_POINT };
  }

  // show scrolls a place to a depth in the window, and returns its page's box.
  show({ page, y }, depth = GAP) {
    const box = this.#root.children[Math.min(Math.max(page, 1), this.list.length) - 1];
    if (box) this.#root.scrollTop = box.offsetTop + y * this.zoom * PIXELS_PER_POINT - depth;
    return box;
  }

  // reveal marks a line for a moment, and scrolls to it unless it is in the window already.
  reveal({ page, y, height }) {
    const root = this.#root;
    const box = root.children[page - 1];
    if (!box) return;
    const mark = Object.assign(document.createElement("div"), { className: "edited" });
    mark.style.setProperty("--y", y);
    mark.style.setProperty("--depth", height);
    mark.addEventListener("animationend", () => mark.remove());
    root.querySelector(".edited")?.remove();
    box.append(mark);
    const top = box.offsetTop + mark.offsetTop - root.scrollTop;
    if (top < 0 || top + mark.offsetHeight > root.clientHeight) {
      this.show({ page, y }, Math.max((root.clientHeight - mark.offsetHeight) / 3, GAP));
    }
  }

  setZoom(zoom) {
    const place = this.place();
    this.zoom = zoom;
    this.#root.style.setProperty("--zoom", zoom);
    this.show(place);
    this.#root.scrollLeft = (this.#root.scrollWidth - this.#root.clientWidth) / 2;
  }

  // fittingZoom returns the zoom at which the page in view fills the window's width.
  fittingZoom() {
    const page = this.list[this.place().page - 1];
    return page ? (this.#root.clientWidth - 2 * GAP - 1) / page.width / PIXELS_PER_POINT : 1;
  }
}

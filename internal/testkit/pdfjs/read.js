// Reads a PDF as Firefox does: node read.js FILE [QUERY…] prints, as JSON, the text of each page and
// how often the viewer's own search finds each query.
import { readFileSync } from "node:fs";

// The library wants these of a browser when it loads, but text needs nothing of them.
Object.assign(globalThis, { DOMMatrix: class {}, ImageData: class {}, Path2D: class {} });
const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
const element = () => ({ style: {} });
Object.assign(globalThis, {
  window: globalThis,
  document: { documentElement: element(), createElement: element },
  requestAnimationFrame: () => {},
});
const { EventBus, PDFFindController } = await import("pdfjs-dist/legacy/web/pdf_viewer.mjs");

/** @typedef {import("pdfjs-dist/legacy/build/pdf.mjs").PDFDocumentProxy} PDF */

/**
 * @param {PDF} pdf
 * @returns {Promise<string[]>} what copying each page gives
 */
async function pageTexts(pdf) {
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    pages.push(items.map((item) => ("str" in item ? item.str + (item.hasEOL ? "\n" : "") : "")).join(""));
  }
  return pages;
}

/**
 * @param {PDF} pdf
 * @returns {(query: string) => Promise<number[]>} a search, which gives the hits on each page
 */
function finder(pdf) {
  const eventBus = new EventBus();
  const linkService = /** @type {any} */ ({ pagesCount: pdf.numPages, page: 1 });
  const controller = new PDFFindController({ linkService, eventBus });
  controller.setDocument(pdf);
  const matches = () => /** @type {number[][]} */ (controller.pageMatches);
  return async (query) => {
    eventBus.dispatch("find", { type: "again", query });
    do {
      await new Promise((resume) => setTimeout(resume));
    } while (Object.keys(matches()).length < pdf.numPages);
    return matches().map((onPage) => onPage.length);
  };
}

const [file, ...queries] = process.argv.slice(2);
const pdf = await pdfjs.getDocument({ data: new Uint8Array(readFileSync(file)), verbosity: 0 }).promise;
const find = finder(pdf);
/** @type {Record<string, number[]>} */
const hits = {};
for (const query of new Set(queries)) {
  hits[query] = await find(query);
}
console.log(JSON.stringify({ pages: await pageTexts(pdf), hits }));

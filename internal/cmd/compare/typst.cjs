// Runs Typst through its Node binding, which is installed beside this file.
//   node typst.cjs IN.typ OUT.pdf   builds once
//   node typst.cjs IN.typ           prints the milliseconds of five rebuilds, each with a new word
const fs = require("node:fs");

/** @typedef {{ pdf(source: { mainFileContent: string }, options: { pdfTags: boolean }): Buffer }} Compiler */

const binding = "@myriaddreamin/typst-ts-node-compiler";
/** @type {Compiler} */
const compiler = require(binding).NodeCompiler.create();

/**
 * @param {string} markup
 * @returns {Buffer} a tagged PDF
 */
function build(markup) {
  return compiler.pdf({ mainFileContent: markup }, { pdfTags: true });
}

const [input, output] = process.argv.slice(2);
const markup = fs.readFileSync(input, "utf8");
const pdf = build(markup);
if (output) {
  fs.writeFileSync(output, pdf);
} else {
  const half = Math.floor(markup.length / 2);
  for (let i = 0; i < 5; i++) {
    const edited = markup.slice(0, half) + markup.slice(half).replace(" the ", ` the word${i} `);
    const start = performance.now();
    build(edited);
    console.log(performance.now() - start);
  }
}

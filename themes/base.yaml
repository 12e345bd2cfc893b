# What every theme starts from: the environments, their tags, and plain styles.
version: 1

colours:
  accent: black
  accent-fill: accent!100
  muted: "#5c6168"
  hairline: "#c9cdd2"

styles:
  emphasis: contrast
  strong: bold
  code: mono upright
  link: ""
  reference: link
  index-link: reference underline=none
  term: ""
  citation-link: link
  citation-note: ""
  citation-underline: underline
  deleted: strike
  inserted: underline
  marked: background=#fff1a8
  subscript: raise=-0.16em 0.72em
  superscript: raise=0.36em 0.72em
  keyboard: sans upright 0.86em outline=hairline
  smallcaps: smallcaps
  small: 0.85em
  badge: sans upright regular 0.72em accent outline=accent
  api-name: bold accent
  api-badge: sans upright regular 0.88em muted outline=hairline
  api-type: italic regular
  api-label: sans upright bold 0.92em muted
  placeholder: sans upright 0.85em muted outline=muted
  syntax-keyword: "#8a2459"
  syntax-type: "#0f6470"
  syntax-function: "#1c4f9c"
  syntax-string: "#2b6a2f"
  syntax-number: "#9a4a0b"
  syntax-comment: muted
  syntax-builtin: syntax-type
  syntax-attribute: "#6a4a9c"
  syntax-tag: syntax-function
  syntax-variable: syntax-number
  syntax-inserted: syntax-string
  syntax-deleted: "#b3261e"
  syntax-heading: syntax-function
  syntax-prompt: muted

headings:
  h2: {}
  page: {like: h2, top-rule: 0.5pt hairline, scale: 112%}
  subpage: {like: page, scale: 100%, trail: " › ", trail-font: 0.85em muted}

code: {number-font: muted}
page: {site-header: "{chapter} | | {section}"}

para:
  justify: {para-class: justify}
  center: {left-skip: 0pt plus 1fil, right-skip: left-skip, end-skip: 0pt, indent-width: 0pt, fixed-word-spaces: true, hyphenate: false, para-class: center}
  raggedright: {right-skip: 0pt plus 1fil, indent-width: 0pt, fixed-word-spaces: true, hyphenate: false, para-class: raggedright}
  raggedleft: {left-skip: 0pt plus 1fil, end-skip: 0pt, indent-width: 0pt, fixed-word-spaces: true, hyphenate: false, para-class: raggedleft}
  # Running text when justify is off, and in table cells: a soft rag, with hyphens where they help.
  ragged: {right-skip: 0pt plus 3em, fixed-word-spaces: true, para-class: raggedright}
  heading: {like: raggedright}
  signature: {like: raggedright, hangindent: 2.4em}

blockenv:
  displayblock: {level-increase: false}
  displayblockflattened: {like: displayblock, tagging-recipe: basic, para-flattened: true}
  center: {like: displayblockflattened, para-instance: center}
  flushleft: {like: displayblockflattened, para-instance: raggedright}
  flushright: {like: displayblockflattened, para-instance: raggedleft}
  landscape: {like: displayblock, tagging-recipe: standalone, tag-name: Div, landscape: true}
  quote: {tag-name: quote, role: BlockQuote, block-instance: quoteblock}
  quotation: {like: quote, tag-name: quotation, block-instance: quotationblock}
  pullquote: {like: quote, tag-name: pullquote, block-instance: pullquoteblock, para-instance: raggedright}
  verbatim: {tag-name: verbatim, role: Code, level-increase: false, block-instance: verbatimblock}
  verbatim*: {like: verbatim, visible-spaces: true}
  verbatim-output: {like: verbatim, background: none, border: none, colour: muted}

  list: {tag-name: list, tag-class: list, tagging-recipe: list, block-instance: list, inner-instance: legacy}
  trivlist: {like: list, level-increase: false, block-instance: displayblock, inner-instance: description}
  itemize: {like: list, tag-name: itemize, tag-class: itemize, inner-level-counter: itemdepth, inner-instance: itemize}
  enumerate: {like: list, tag-name: enumerate, tag-class: enumerate, inner-level-counter: enumdepth, inner-instance: enum}
  description: {like: list, tag-name: description, tag-class: description, inner-instance: description}
  bibliography-hanging: {like: list, tag-name: bibliography, block-instance: bibliography, inner-instance: bibliography-hanging}
  bibliography-labelled: {like: bibliography-hanging, tag-class: enumerate, inner-instance: bibliography-labelled}
  itemize*: {like: itemize, block-instance: inlineblock}
  enumerate*: {like: enumerate, block-instance: inlineblock}
  key-figures: {like: list, tag-name: key-figures, block-instance: keyfigures, inner-instance: key-figures, para-instance: raggedright}
  steps: {like: enumerate, tag-name: steps, inner-instance: steps}

  theorem-like: {tag-name: theorem-like, role: Sect, tagging-recipe: standalone, level-increase: false, block-instance: theoremblock}
  callout: {like: theorem-like, tag-name: callout, block-instance: calloutblock}
  note: {like: callout, heading: "{note}", icon: ⓘ}
  tip: {like: callout, heading: "{tip}", icon: ✔}
  important: {like: callout, heading: "{important}", icon: ★}
  warning: {like: callout, heading: "{warning}", icon: ⚠}
  caution: {like: callout, heading: "{caution}", icon: ✖}
  tab: {like: callout, tag-name: tab, block-instance: panelblock}
  details: {like: tab, tag-name: details, heading: "{details}"}
  abstract: {like: theorem-like, tag-name: abstract, block-instance: abstractblock}
  keywords: {like: theorem-like, tag-name: keywords, block-instance: keywordline, para-instance: ragged}
  glossary: {like: description}
  abbreviations: {like: description, inner-instance: abbreviations, para-instance: ragged}
  lead: {like: displayblock, tagging-recipe: standalone, tag-name: Div, block-instance: pagelead, para-instance: ragged}
  card: {like: callout, tag-name: card, block-instance: linkcard, para-instance: ragged}
  hero: {like: callout, tag-name: hero, block-instance: heroblock, para-instance: ragged}
  filetree: {like: displayblock, tagging-recipe: standalone, tag-name: Div, block-instance: treeblock, para-instance: ragged}
  api: {like: displayblock, tagging-recipe: standalone, tag-name: Div, block-instance: apiblock}
  api-signature: {like: api, block-instance: signatureblock, para-instance: signature}
  api-body: {like: api, block-instance: apibody}
  api-fields: {like: description, leftmargin: 1em, inner-instance: fields}

theorems:
  theorem: {title: "{theorem}"}
  lemma: {title: "{lemma}", counter: theorem}
  corollary: {title: "{corollary}", counter: theorem}
  proposition: {title: "{proposition}", counter: theorem}
  definition: {title: "{definition}", font: upright}
  example: {title: "{example}", font: upright}
  numbered-conjecture: {title: "{conjecture}", counter: theorem}
  numbered-exercise: {title: "{exercise}", font: upright}
  numbered-solution: {title: "{solution}", font: upright, heading-font: italic}
  numbered-algorithm: {title: "{algorithm}", font: upright}
  remark: {title: "{remark}", font: upright, heading-font: italic}
  proof: {title: "{proof}", counter: none, font: upright, heading-font: italic, title-format: "", end-mark: □}

block:
  displayblock: {leftmargin: 0pt, par-skip: inherit}
  list: {}
  bibliography: {leftmargin: 1.6em, par-skip: 0pt, parindent: 0pt}
  keyfigures: {leftmargin: 0pt, beginsep: 0.8em plus 0.2em}
  inlineblock: {template: inline, beginsep: 0pt, beginpenalty: 0, endpenalty: 0}
  quoteblock: {rightmargin: leftmargin}
  quotationblock: {like: quoteblock, parindent: 1.5em, par-skip: 0pt plus 1pt}
  pullquoteblock: {like: displayblock, font: italic 1.3em/1.3, beginsep: 0.7em plus 0.2em, par-skip: 0.4em, border: top bottom 0.5pt hairline, padding: 0.8em 2em 0.9em 0pt}
  verbatimblock: {like: displayblock, font: mono upright regular}
  theoremblock:
    like: displayblock
    font: italic
    heading-font: upright bold
    heading-run-in: true
    heading-end: "."
    heading-sep: 0.5em plus 0.1em minus 0.1em
    title-format: "(#1)"
    title-font: upright regular
  calloutblock: {like: displayblock, border: 0.4pt black, padding: 0.6em 0.8em, heading-sep: 0.2em}
  panelblock: {like: displayblock, border: left 1pt hairline, padding: 0.1em 0pt 0.1em 0.9em, heading-sep: 0.2em}
  abstractblock: {like: quoteblock, heading: "{abstract}", font: 0.92em}
  keywordline: {like: abstractblock, heading: "{keywords}", heading-run-in: true, heading-end: ":", heading-sep: 0.4em, parindent: 0pt}
  pagelead: {like: displayblock, font: italic 1.08em, beginsep: 0pt, begin-par-skip: 0pt, end-skip: 0.6em plus 0.2em, endpenalty: 500, indent-after: false}
  linkcard: {like: displayblock, font: 0.96em, beginsep: 0.4em plus 0.1em, par-skip: 0.3em, border: 0.5pt hairline, padding: 0.5em 0.8em 0.55em, heading-sep: 0.1em}
  heroblock: {like: displayblock, font: 1.15em muted, heading-font: bold 1.3em accent, heading-sep: 0.2em, indent-after: false}
  treeblock: {like: displayblock, font: mono upright 0.85em, par-skip: 0pt, border: 0.5pt hairline, padding: 0.5em 0.4em}
  apiblock: {like: displayblock, beginsep: 0.7em plus 0.3em minus 0.1em, begin-par-skip: 0pt, beginpenalty: -200}
  signatureblock: {like: displayblock, font: mono upright regular 0.85em/1.35, beginsep: 0pt, begin-par-skip: 0pt, par-skip: 0.25em, border: top 0.5pt accent, padding: 0.45em 0pt 0.2em}
  apibody: {like: displayblock, leftmargin: 1.2em, beginsep: 0.1em, begin-par-skip: 0pt, par-skip: 0.4em plus 0.1em, beginpenalty: 10000}

list:
  legacy: {}
  bibliography-hanging: {label-indent: 0pt, label-width: 0pt, label-sep: 0pt, item-skip: 0.4em plus 0.15em minus 0.05em}
  bibliography-labelled: {label-width: auto, label-sep: 0.6em, item-skip: 0.4em plus 0.15em minus 0.05em}
  itemize-1: {item-label: •}
  enum: {counter: enum, label-width: auto}
  enum-1: {item-label: "1."}
  enum-2: {item-label: (a)}
  enum-3: {item-label: i.}
  enum-4: {item-label: A.}
  steps: {like: enum, item-label: "1.", item-instance: step}
  description: {label-indent: 0pt, label-width: 0pt, item-instance: description}
  key-figures: {columns: 3, column-sep: 1.5em, label-indent: 0pt, label-width: 0pt, label-sep: 0pt, item-instance: key-figure}
  abbreviations: {label-indent: 0pt, label-width: auto, label-sep: 1.5em, item-instance: abbreviation}
  fields: {like: description, item-instance: field}

item:
  field: {like: description, label-font: api-label, next-line: true}
  basic: {}
  key-figure: {label-font: bold accent 2em/1.1, label-align: left, label-boxed: false, next-line: true}
  step: {label-font: upright bold accent}
  abbreviation: {label-font: bold, label-align: left}
  description: {label-font: bold, label-align: left, label-boxed: false}

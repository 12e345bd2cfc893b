# A user's theme that changes a built-in one, and leans on its instances, styles and colours.
extends: book
papersize: a5
colours: {accent: teal}
styles:
  ship: italic accent
headings:
  h1: {number-format: "Leg #1"}
  h3: {like: h2, font: smallcaps muted}
blockenv:
  epigraph: {like: quote, tag-name: epigraph, block-instance: epigraphblock, para-instance: raggedleft}
  orders: {like: enumerate, inner-instance: order, inner-level-counter: orderdepth}
  hazard: {like: warning, heading: Hazard, background: shade, border: left 2pt hairline}
  aside: {like: details, heading: Aside}
block:
  epigraphblock: {like: quoteblock, leftmargin: 8em, beginsep: 12pt plus 2pt minus 4pt}
  calloutblock: {padding: 1em}
list:
  enum-1: {item-label: "1)"}
  order: {counter: order, item-label: "Order I:", label-width: auto}
theorems:
  claim: {title: Claim, counter: theorem}
hooks:
  - {hook: para/begin, label: numbers, in: [document], text: "[{count}] ", font: bold}
  - {hook: para/begin, label: lines, in: [epigraph], margin-note: "line {line}", before: numbers}
  - {hook: env/quote/after, next: true, omit-indent: true}
  - {hook: env/hazard/begin, space: 2pt, style: sans}

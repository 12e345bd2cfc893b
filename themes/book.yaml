version: 1
extends: base
description: Two-sided books in Source Serif, with chapters that open on a right-hand page

mainfont: Source Serif 4
sansfont: Source Sans 3
monofont: Source Code Pro
mathfont: STIX Two Math
papersize: 7inx10in
fontsize: 10pt
# Top, outer, bottom, inner.
margin: 25mm 26mm 27mm 21mm
twoside: true
titlepage: true
numbersections: true
header: " | {section} | {page}"
footer: ""

colours:
  accent: "#7a2e24"
  shade: "#f6f5f2"
  hairline: "#cfcbc3"

styles:
  code: mono upright 0.88em
  link: accent underline=accent!70
  api-label: upright regular smallcaps accent 1.05em

body: {font: /1.38, parindent: 1.4em, par-skip: 0pt plus 0.06em, rule-width: 25%, rule-colour: muted}
page: {header-font: italic 0.9em, footer-font: 0.9em, even-header: " | {chapter} | {page}", flush-bottom: true}

headings:
  part: {font: 2.8em/1.2, para-instance: center, new-page: odd, own-page: true, drop: 28%, number-format: "{part} #1", number-above: true, number-font: 0.5em smallcaps accent}
  h1: {font: 2.5em/1.15, new-page: odd, drop: 11%, after: 3em, number-format: "{chapter} #1", number-above: true, number-font: 0.5em smallcaps accent, number-sep: 0.4em, rule: 0.5pt accent, rule-sep: 0.9em}
  h2: {font: bold 1.35em/1.22, before: 2em plus 0.5em minus 0.2em, after: 0.7em plus 0.1em, penalty: -500, number-font: accent}
  h3: {font: bold 1.1em/1.25, before: 1.5em plus 0.4em minus 0.2em, after: 0.45em, number-font: accent, code-font: 1.08em}
  h4: {font: italic 1.1em/1.25, before: 1.2em plus 0.3em minus 0.1em, after: 0.3em, penalty: -150, code-font: bold}
  h5: {like: h4, font: smallcaps}
  h6: {like: h4, font: italic}
  page: {before: 2.6em plus 0.6em minus 0.3em, penalty: -700, top-rule: 0.9pt accent, top-rule-sep: 0.7em}
  subpage: {top-rule: 0.4pt accent, top-rule-sep: 0.5em, trail-font: smallcaps 0.92em/1.6 accent}

title-block: {title-font: 2.6em/1.15, subtitle-font: italic 1.4em, author-font: smallcaps 1.2em, affiliation-font: italic 0.9em, sep: 1.2em, after: 3em, rule: 0.5pt accent, page-font: 1.15em, page-drop: 22%}
contents: {leader-font: muted, part-font: smallcaps accent 1.2em}
index-page: {font: 0.88em/1.3, letter-font: accent 1.35em/1.3}
code: {title-font: serif italic 1.1em, number-font: "#6d6962", marked: "#f8ecc4"}
equations: {font: 1.05em, sep: 0.7em plus 0.2em minus 0.2em}
footnotes: {font: 0.84em/1.3, mark-font: upright regular raise=0.36em 0.7em, rule-width: 25%}
figures: {sep: 1.1em plus 0.3em minus 0.2em, caption-font: 0.9em/1.3, label-font: smallcaps accent, label-format: "#1.", number-within: chapter}
tables: {font: 0.92em/1.3, centred: true, padding: 0.3em 0.6em, row-rule: 0.25pt hairline, sep: 1em plus 0.3em minus 0.2em}

levels:
  - {leftmargin: 2em, beginsep: 0.65em plus 0.25em minus 0.15em, par-skip: 0.3em plus 0.1em, tight-skip: 0.1em plus 0.05em}
  - {leftmargin: 1.6em, beginsep: 0.15em plus 0.1em}

theorems:
  theorem: {within: chapter}
  definition: {within: chapter}
  example: {within: chapter}
  remark: {within: chapter}

block:
  quoteblock: {font: 0.95em}
  theoremblock: {parindent: 1.4em}
  verbatimblock: {font: mono upright regular 0.78em/1.36, border: left 1.5pt hairline, padding: 0.2em 0pt 0.2em 0.8em}
  calloutblock: {font: 0.95em, par-skip: 0.4em, beginsep: 0.9em plus 0.25em, border: top bottom 0.5pt accent, background: shade, heading-font: smallcaps accent 1.05em}
  signatureblock: {font: mono upright regular 0.8em/1.36, background: shade, padding: 0.5em 0.7em 0.55em}
  panelblock: {par-skip: 0.4em}

list:
  itemize-2: {item-label: –}
  itemize-3: {item-label: ◦}

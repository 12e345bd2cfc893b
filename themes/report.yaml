version: 1
extends: base
description: Reports and memos in Source Sans, ragged right, with a cover in the accent colour

# All text is in mainfont, so that one setting gives a firm its own typeface.
mainfont: Source Sans 3
sansfont: Source Sans 3
monofont: Source Code Pro
mathfont: STIX Two Math
fontsize: 11pt
margin: 30mm 30mm 28mm
justify: false
titlepage: true
header: "{logo} | | {chapter}"
footer: "{title} | | {page}"

colours:
  accent: "#14507a"
  ink: "#1d232a"
  muted: "#59616b"
  hairline: "#d0d5db"
  shade: "#f4f5f7"
  # Half of it comes from the ink, or a pale accent would leave no tint to see.
  tint: accent-fill!50!accent!9
  cover-text: on=accent-fill
  # The cover's pattern moves away from the colour of its text, so a long title can run over it.
  cover-depth: on=cover-text

styles:
  code: mono upright 0.88em
  link: accent underline=accent!70
  furniture: 0.77em muted
  api-label: upright bold 0.92em muted

body: {font: /1.42 ink, par-skip: 0.68em plus 0.15em minus 0.08em, rule-colour: hairline, rule-sep: 1em plus 0.3em}
page:
  header-font: furniture
  footer-font: furniture
  header-sep: 3em
  picture-height: 1.4em
  margin-font: 0.72em/1.25 muted
  site-chapters: true

layers:
  cover-field: {pages: title, height: 60%, fill: accent-fill}
  # Three bands that are turned about the paper's top right corner, and show as triangles within the field.
  cover-facet-1: {pages: title, left: -100%, width: 400%, top: -42.4%, height: 84.8%, angle: -45, fill: accent-fill!90!cover-depth}
  cover-facet-2: {pages: title, left: -100%, width: 400%, top: -26.2%, height: 52.4%, angle: -45, fill: accent-fill!79!cover-depth}
  cover-facet-3: {pages: title, left: -100%, width: 400%, top: -13.1%, height: 26.2%, angle: -45, fill: accent-fill!67!cover-depth}

title-block:
  para-instance: heading
  title-font: bold accent 2.3em/1.12
  subtitle-font: 1.35em/1.28 muted
  author-font: bold
  affiliation-font: 0.92em/1.3 muted
  address-font: 0.85em/1.3 muted
  date-font: muted
  sep: 1em
  after: 2em
  rule: 2.5pt accent-fill
  logo-height: 2.8em
  logo-sep: 2.4em
  page-font: 1.15em
  page-title-font: cover-text 1.3em/1.08
  page-subtitle-font: cover-text 1.1em
  page-rule: none
  page-title-bottom: 54.5%
  page-authors-top: 65%
  page-logo: foot
  page-logo-height: 6%
  page-abstract: false

headings:
  part: {font: bold accent 3em/1.1, new-page: any, own-page: true, drop: 30%, number-format: "{part} #1", number-above: true, number-font: regular 0.45em muted, rule: 2.5pt accent-fill, rule-sep: 0.9em}
  h1: {font: accent 2em/1.15, before: 2.4em plus 0.6em minus 0.3em, after: 0.35em, penalty: -500, number-font: bold, number-sep: 0.5em}
  h2: {font: bold 1.3em/1.22, before: 1.3em plus 0.5em minus 0.2em, after: -0.2em, penalty: -350, number-font: accent}
  h3: {font: bold accent 1.1em/1.27, before: 1em plus 0.4em minus 0.2em, after: -0.35em, code-font: 1.08em}
  h4: {font: bold 1em/1.3, before: 0.7em plus 0.3em minus 0.1em, after: -0.45em, penalty: -150, code-font: bold 1.08em}
  h5: {like: h4, font: bold muted 1em/1.3}
  h6: {like: h4, font: italic muted 1em/1.3}
  page: {before: 2.4em plus 0.6em minus 0.3em, after: 0pt, penalty: -700, scale: 120%, top-rule: 2pt accent-fill, top-rule-sep: 0.55em}
  subpage: {before: 2.1em plus 0.5em minus 0.3em, scale: 108%, top-rule: 0.5pt accent, top-rule-sep: 0.45em, trail-font: 0.85em/1.5 accent}

contents: {font: /1.5, top-font: bold 1.1em, part-font: bold accent 1.25em, number-font: accent, top-skip: 0.7em, top-rule: 0.5pt hairline, leader-font: muted!88}
index-page: {font: 0.9em/1.32, letter-font: bold accent 1.3em/1.3}
code: {title-font: serif bold 1.1em muted, number-font: "#666c74", marked: "#fdf0c2"}
diagrams: {font: upright regular 0.85em}
equations: {font: 1.05em, sep: 0.75em plus 0.2em minus 0.1em}
footnotes: {font: 0.8em/1.32 muted, mark-font: upright bold raise=0.36em 0.7em accent, rule: 0.5pt hairline, rule-width: 100%}
figures: {sep: 0.9em plus 0.3em minus 0.1em, caption-font: 0.88em/1.3 muted, label-font: bold accent, label-format: "#1."}
tables:
  font: 0.91em/1.3
  head-font: bold accent
  head-background: tint
  padding: 0.48em 0.75em
  outer-rule: 0.9pt accent
  head-rule: 0.4pt accent!45
  row-rule: 0.4pt hairline
  width: 100%
  sep: 0.7em plus 0.2em

para:
  # A deeper rag than usual, so that few words are split.
  ragged: {right-skip: 0pt plus 6em}

levels:
  - {leftmargin: 1.6em, beginsep: 0pt, par-skip: 0.45em plus 0.1em, tight-skip: 0.22em plus 0.05em, label-sep: 0.6em}
  - {leftmargin: 1.5em}

blockenv:
  tip: {border: "left 3pt #2b6a2f", background: "#f0f7f0", heading-font: "bold #2b6a2f"}
  important: {border: "left 3pt #6a4a9c", background: "#f5f2fa", heading-font: "bold #6a4a9c"}
  warning: {border: "left 3pt #c77700", background: "#fdf6e9", heading-font: "bold #8a5200"}
  caution: {border: "left 3pt #b3261e", background: "#fcf1f0", heading-font: "bold #b3261e"}

block:
  quoteblock: {leftmargin: 0pt, rightmargin: 1.5em, beginsep: 0.4em plus 0.1em, border: left 1.5pt accent!60, padding: 0.1em 0pt 0.1em 1.2em, colour: ink!85}
  quotationblock: {like: quoteblock}
  pullquoteblock: {font: accent 1.4em/1.3, border: top bottom 0.5pt accent!45}
  verbatimblock: {font: mono upright regular 0.78em/1.4, beginsep: 0.2em plus 0.1em, background: shade, padding: 0.65em 0.6em 0.65em 0.8em}
  calloutblock: {font: 0.96em, beginsep: 0.45em plus 0.1em, par-skip: 0.5em, border: left 3pt accent-fill, background: tint, padding: 0.75em 1.1em 0.85em, heading-font: bold accent, heading-sep: 0.1em}
  signatureblock: {font: mono upright regular 0.82em/1.38, background: shade, border: top 0.8pt accent, padding: 0.5em 0.7em 0.55em}
  apibody: {beginsep: 0pt}
  pagelead: {font: upright 1.2em/1.36 muted, end-skip: 0.3em plus 0.1em}
  linkcard: {beginsep: 0pt}
  panelblock: {beginsep: 0.2em, heading-font: bold accent}
  theoremblock: {beginsep: 0.3em plus 0.1em, heading-font: upright bold accent}
  abstractblock: {like: displayblock, heading: "{abstract}", font: 1.1em/1.4, heading-font: bold accent, heading-sep: 0.1em, end-skip: 1em}
  keywordline: {font: 0.92em}

list:
  itemize-1: {item-label: •, item-instance: marker}
  itemize-2: {item-label: –, item-instance: marker}
  itemize-3: {item-label: ◦, item-instance: marker}
  enum: {item-instance: marker}
  description: {tight-skip: 0.45em plus 0.1em}

item:
  marker: {label-font: upright bold accent}
  description: {next-line: true}

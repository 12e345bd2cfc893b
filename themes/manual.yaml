version: 1
extends: base
description: Technical documentation in Source Serif, with sans-serif headings and quiet colour

mainfont: Source Serif 4
sansfont: Source Sans 3
monofont: Source Code Pro
mathfont: STIX Two Math
fontsize: 10.5pt
margin: 27mm 31mm 30mm
header: "{chapter} | | {section}"
footer: " | | {page}"

colours:
  accent: "#1a5685"
  ink: "#1b1f24"
  shade: "#f4f5f7"

styles:
  code: mono upright 0.88em
  link: accent underline=accent!70
  display: sans bold ink
  furniture: sans 0.82em muted

body: {font: /1.42, par-skip: 0.62em plus 0.15em minus 0.08em, rule-colour: hairline, rule-sep: 0.9em plus 0.3em}
page: {header-font: furniture, footer-font: furniture, margin-font: sans 0.72em/1.25 muted, chapters: true}

headings:
  part: {font: display 2.8em/1.15, new-page: any, own-page: true, drop: 28%, number-format: "{part} #1", number-above: true, number-font: 0.5em accent}
  h1: {font: display 2.1em/1.15, before: 3em plus 0.6em minus 0.3em, after: 0.9em, penalty: -900, number-font: accent, rule: 0.6pt hairline, rule-sep: 0.5em}
  h2: {font: display 1.48em/1.2, before: 1.5em plus 0.5em minus 0.2em, after: 0pt, penalty: -500, number-font: accent}
  h3: {font: display 1.2em/1.25, before: 1.1em plus 0.4em minus 0.2em, after: -0.2em, number-font: accent, code-font: 1.08em}
  h4: {font: display 1.05em/1.3, before: 0.8em plus 0.3em minus 0.1em, after: -0.3em, penalty: -150, code-font: bold 1.08em}
  h5: {like: h4, font: display muted 1em/1.3}
  h6: {like: h4, font: sans italic muted 1em/1.3}
  page: {before: 2.4em plus 0.6em minus 0.3em, penalty: -700, top-rule: 1.5pt accent-fill, top-rule-sep: 0.55em}
  subpage: {before: 2.1em plus 0.5em minus 0.3em, top-rule: 0.6pt accent, top-rule-sep: 0.45em, trail-font: sans 0.85em/1.5 accent}

title-block:
  para-instance: heading
  title-font: display 2.6em/1.1
  subtitle-font: sans 1.45em/1.25 muted
  author-font: sans 1.1em
  affiliation-font: sans 0.92em/1.3 muted
  address-font: sans 0.85em/1.3 muted
  date-font: sans muted
  sep: 0.7em
  after: 2.2em
  rule: 1.5pt accent-fill
  page-font: 1.25em

contents: {font: /1.36, top-font: display 1.05em, part-font: display accent 1.2em, leader-font: muted}
index-page: {font: 0.9em/1.32, letter-font: sans bold accent 1.3em/1.3}
code: {title-font: sans bold 1.05em muted, number-font: "#666c74", marked: "#fdf0c2"}
equations: {font: 1.05em, sep: 0.75em plus 0.2em minus 0.1em}
footnotes: {font: 0.84em/1.32, mark-font: upright regular raise=0.36em 0.7em accent, rule: 0.5pt hairline, rule-width: 30%}
figures: {sep: 0.6em plus 0.3em minus 0.1em, caption-font: sans 0.92em/1.3, label-font: bold accent, label-format: "#1."}
tables:
  font: sans 0.95em/1.3
  padding: 0.35em 0.65em
  head-background: shade
  outer-rule: 0.7pt muted
  head-rule: 0.5pt muted
  row-rule: 0.3pt hairline
  sep: 0.4em plus 0.2em

levels:
  - {leftmargin: 1.7em, beginsep: 0pt, par-skip: 0.45em plus 0.1em, tight-skip: 0.15em plus 0.05em, label-sep: 0.55em}
  - {leftmargin: 1.5em}

blockenv:
  note: {border: "left 2.5pt #1a5685", background: "#eff5fa", heading-font: "sans bold #1a5685"}
  tip: {border: "left 2.5pt #2b6a2f", background: "#f0f7f0", heading-font: "sans bold #2b6a2f"}
  important: {border: "left 2.5pt #6a4a9c", background: "#f5f2fa", heading-font: "sans bold #6a4a9c"}
  warning: {border: "left 2.5pt #b26a00", background: "#fdf6e9", heading-font: "sans bold #8a5200"}
  caution: {border: "left 2.5pt #b3261e", background: "#fcf1f0", heading-font: "sans bold #b3261e"}

block:
  quoteblock: {leftmargin: 0pt, rightmargin: 1.2em, beginsep: 0.25em plus 0.1em, border: left 2pt hairline, padding: 0.1em 0pt 0.1em 1.1em, colour: "#33383f"}
  quotationblock: {like: displayblock, leftmargin: 2em, rightmargin: leftmargin, beginsep: 0.25em, parindent: 1.5em, par-skip: 0pt}
  verbatimblock: {font: mono upright regular 0.8em/1.38 ink, beginsep: 0.15em plus 0.1em, background: shade, padding: 0.55em 0.6em 0.55em 0.7em}
  calloutblock: {font: 0.96em, beginsep: 0.3em plus 0.1em, border: left 2.5pt muted, background: shade, padding: 0.55em 0.9em 0.65em, heading-font: sans bold, heading-sep: 0.1em}
  apiblock: {beginsep: 0.65em plus 0.3em minus 0.1em}
  signatureblock: {font: mono upright regular 0.85em/1.38 ink, background: shade, border: top 0.8pt accent, padding: 0.5em 0.7em 0.55em}
  apibody: {beginsep: 0pt}
  pagelead: {font: sans upright 1.12em/1.35 muted, end-skip: 0.3em plus 0.1em}
  linkcard: {beginsep: 0pt, heading-font: sans bold}
  panelblock: {beginsep: 0.2em, heading-font: sans bold accent}
  theoremblock: {beginsep: 0.3em plus 0.1em, heading-font: sans upright bold 1.04em accent}
  abstractblock: {like: displayblock, heading: "{abstract}", heading-font: sans bold accent, end-skip: 1em}

list:
  itemize-1: {item-label: •}
  itemize-2: {item-label: –}
  itemize-3: {item-label: ◦}
  description: {tight-skip: 0.45em plus 0.1em}

item:
  description: {next-line: true}

version: 1
extends: base
description: Papers in Latin Modern, with the spacing of LaTeX's article class

# Lengths are those of the class at 10pt, written in em so that they follow the font size.
mainfont: Latin Modern Roman
sansfont: Latin Modern Sans
monofont: Latin Modern Mono
mathfont: Latin Modern Math
fontsize: 11pt
margin: 32mm 38mm 38mm
footer: "{page}"
cuts:
  Latin Modern Roman: {12pt: Latin Modern Roman 12, smallcaps: Latin Modern Roman Caps}

colours:
  accent: "#1a3d7c"
  # A paper is black but for its links, until the setting accent replaces this.
  accent-fill: black
  house-ink: ink=accent-fill

styles:
  link: accent underline=accent!70
  api-label: upright bold
  api-name: bold

body: {font: /1.2, parindent: 1.5em, par-skip: 0pt plus 0.1em, rule-width: 50%}
page: {header-font: italic 0.9em, column-sep: 1.5em}

headings:
  part: {font: house-ink bold 2.07em/1.2, before: 1.7em, after: 1.3em, number-format: "{part} #1", number-above: true, number-font: 0.7em}
  h1: {font: house-ink bold 1.44em/1.25, before: 1.51em plus 0.43em minus 0.09em, after: 0.99em plus 0.09em, number-sep: 1.1em}
  h2: {font: house-ink bold 1.2em/1.17, before: 1.4em plus 0.43em minus 0.09em, after: 0.65em plus 0.09em, number-sep: 1.1em}
  h3: {like: h2, font: house-ink bold}
  h4: {like: h3, font: bold italic, before: 1.1em plus 0.43em minus 0.09em, after: 0.4em, code-font: bold}
  h5: {like: h4, font: italic}
  h6: {like: h4, font: italic 0.9em}
  page: {before: 2.4em plus 0.5em minus 0.2em, penalty: -700, top-rule: 0.8pt house-ink, top-rule-sep: 0.7em, scale: 108%}
  subpage: {top-rule: 0.4pt house-ink, top-rule-sep: 0.5em, trail-font: smallcaps 0.9em/1.6 muted}

title-block: {title-font: house-ink 1.73em/1.27, subtitle-font: 1.3em, author-font: 1.2em, affiliation-font: italic 0.9em, date-font: 1.2em, before: 2em, sep: 1.2em, after: 2.5em}
contents: {top-skip: 1em}
code: {title-font: serif italic}
equations: {sep: 0.8em plus 0.2em minus 0.3em}
figures: {sep: 1.2em plus 0.2em minus 0.2em, caption-sep: 0.8em, label-font: house-ink}
tables: {centred: true, padding: 0.2em 0.6em, outer-rule: 0.8pt house-ink, head-rule: 0.5pt house-ink}

levels:
  - {leftmargin: 2.5em, beginsep: 0.8em plus 0.2em minus 0.4em, begin-par-skip: 0.2em plus 0.1em minus 0.1em, par-skip: 0.4em plus 0.2em minus 0.1em, item-skip: 0.4em plus 0.2em minus 0.1em}
  - {leftmargin: 2.2em, beginsep: 0.4em plus 0.2em minus 0.1em, par-skip: 0.2em plus 0.1em minus 0.1em, item-skip: 0.2em plus 0.1em minus 0.1em}
  - {leftmargin: 1.87em, beginsep: 0.2em plus 0.1em minus 0.1em, begin-par-skip: 0.1em minus 0.1em, par-skip: 0pt}
  - {leftmargin: 1.7em}
  - {leftmargin: 1em}

block:
  theoremblock: {parindent: 1.5em}
  verbatimblock: {font: mono upright regular 0.9em/1.22}
  calloutblock: {par-skip: 0.4em, border: 0.4pt house-ink, heading-font: bold house-ink}
  signatureblock: {font: mono upright regular 0.92em/1.22, border: top 0.4pt house-ink}
  panelblock: {par-skip: 0.4em}
  abstractblock: {font: 0.9em/1.22, parindent: 1.5em, par-skip: 0pt, heading-para: center, heading-sep: 0.5em}

list:
  itemize-2: {item-label: –, item-instance: bold}
  itemize-3: {item-label: ∗}
  itemize-4: {item-label: ·}

item:
  bold: {label-font: upright bold}

# A user's theme that takes no design from a built-in one, and uses nearly every key of its release.
version: 1
extends: base
description: A design of its own
mainfont: Latin Modern Roman
sansfont: Source Sans 3
monofont: Source Code Pro
mathfont: STIX Two Math
papersize: a5
fontsize: 10pt
margin: 20mm 22mm
twoside: true
titlepage: true
toc: true
numbersections: true
header: "{chapter} | | {page}"
footer: "{title}"
maxblocklevels: 8
cuts:
  Latin Modern Roman: {12pt: Latin Modern Roman 12, smallcaps: Latin Modern Roman Caps}
colours: {accent: navy, paper: "#fafaf0"}
styles:
  link: underline accent
  abbreviation: smallcaps
  loud: sans bold contrast strike 1.1em/1.3 background=gold outline=gray raise=0.1em
  quiet: serif regular upright 9pt dimgray

body: {font: /1.3, parindent: 1em, par-skip: 0pt plus 1pt, protrusion: false, expansion: 1%, rule-width: 40%, rule-colour: accent, rule-sep: 1em}
page:
  {header-font: italic, footer-font: 0.8em, header-sep: 1em, footer-sep: 2em, header-rule: 0.3pt gray,
   even-header: "{title} | | {page}", column-sep: 1em, flush-bottom: false, margin-font: 0.7em, chapters: true}
headings:
  part: {font: 2em, new-page: odd, own-page: true, drop: 30%, number-format: "Book #1", number-above: true}
  h1: {font: sans 1.8em, para-instance: center, new-page: any, before: 1em, after: 1em, rule: 1pt accent, rule-sep: 3pt}
  h2: {font: bold, penalty: -300, number-format: "§#1", number-font: accent, number-sep: 0.5em, new-page: "no"}
  h3: {like: h2, font: italic}
  h4: {like: h3}
  h5: {like: h3}
  h6: {like: h3}
title-block:
  {para-instance: center, title-font: 2em, subtitle-font: italic, author-font: smallcaps, date-font: 0.9em,
   before: 1em, sep: 1em, after: 2em, rule: 1pt accent, page-font: 1.2em, page-drop: 20%}
contents: {font: /1.4, top-font: bold, part-font: sans, top-skip: 0.5em, indent: 1em, leader: ·, leader-font: gray}
code: {title-font: italic, number-font: gray, marked: paper, tab-width: 2, keep-lines: 5}
tables:
  {font: 0.9em, head-font: sans, head-background: paper, padding: 2pt 4pt, outer-rule: 1pt black,
   head-rule: 0.5pt black, row-rule: 0.2pt gray, centered: true, sep: 1em}
figures: {sep: 1em, caption-font: italic, caption-sep: 0.5em, label-font: bold, label-format: "#1:", number-within: chapter}
footnotes: {font: 0.8em, mark-font: superscript, sep: 1em, skip: 2pt, indent: 1em, rule: 0.4pt black, rule-width: 20%}
equations: {font: 1em, sep: 0.5em, number-format: "[#1]"}

levels:
  - {leftmargin: 2em, topsep: 4pt, partopsep: 1pt, parsep: 2pt, itemsep: 1pt}
  - {leftmargin: 1.5em}

blockenv:
  rule:
    {env-name: rule, tag-name: rule, role: Sect, tag-class: rule, tagging-recipe: standalone, level-increase: false,
     block-instance: ruleblock, para-instance: hanging, para-flattened: false, number-counter: rule,
     number-within: section, landscape: false}
  steps:
    {like: enumerate, inner-instance: step, inner-instance-type: list, inner-level-counter: stepdepth, max-inner-levels: 3}
  countdown: {like: enumerate, reversed: false, nosep: true, columns: 2, column-sep: 1em}
  verse: {like: quote, parshape: "1em 80% 2em 70%", cr-cmd: newline, color: gray, listparindent: 0pt}
block:
  ruleblock:
    {template: display, beginsep: 6pt plus 2pt, begin-par-skip: 1pt, par-skip: 2pt, end-skip: beginsep, end-par-skip: 1pt,
     beginpenalty: -100, endpenalty: -100, leftmargin: 1em, rightmargin: leftmargin, parindent: 0pt, font: sans,
     colour: accent, background: paper, border: left right 1pt accent, padding: 2pt 4pt 2pt 4pt, heading: Rule,
     heading-font: bold, heading-para: heading, heading-run-in: true, heading-end: ":", heading-sep: 0.5em,
     title-format: "[#1]", title-font: italic, icon: ★, end-mark: ∎, visible-spaces: false}
para:
  hanging:
    {indent-width: 0pt, start-skip: 0pt, left-skip: 0pt, right-skip: 0pt plus 2em, end-skip: 0pt plus 1fil,
     fixed-word-spaces: true, final-hyphen-demerits: 100, para-class: raggedright, hyphenate: false,
     hangindent: 1em, hangafter: 1, looseness: 0}
list:
  step:
    {counter: step, item-label: "Step 1", start: 1, resume: false, item-instance: step, item-skip: 2pt, tight-skip: 1pt,
     item-penalty: 0, item-indent: 0pt, label-indent: 0pt, label-width: auto, label-sep: 1em, midsep: true}
item:
  step:
    {counter-label: A, counter-ref: a, label-ref: "(#1)", label-autoref: "step #1", label-format: "#1.", label-font: bold,
     label-strut: true, label-align: left, label-boxed: true, next-line: false, text-font: italic}
theorems:
  axiom: {title: Axiom, within: section, font: upright}
  motto: {title: Motto, counter: none}
hooks:
  - {hook: item/end, label: gone, text: GONE}
  - {hook: env/verse/begin, label: first, text: "Sung:", voids: second}
  - {hook: env/verse/begin, label: second, text: "Said:"}

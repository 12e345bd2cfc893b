# A house style: one new environment, one new kind of theorem and two hooks, with no Go code.
version: 1
extends: article

colours:
  accent: "#7a2e24"

blockenv:
  epigraph: {like: quote, tag-name: epigraph, block-instance: epigraphblock, para-instance: raggedleft}

block:
  epigraphblock: {leftmargin: 12em, beginsep: 12pt plus 2pt minus 4pt, font: italic 0.92em}

list:
  enum-1: {item-label: "1)"}

theorems:
  rule: {title: Rule, heading-font: upright bold accent}

hooks:
  # Paragraphs of the text itself get a number to cite them by.
  - {hook: para/begin, label: numbers, in: [document], margin-note: "§{count}", font: accent}
  - {hook: env/epigraph/after, next: true, omit-indent: true}

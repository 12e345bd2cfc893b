title: Rules of the Road
subtitle: For small boats
author: Harbour Office
date: 2026-03-15
abstract: Who gives way.
theme: plain.yaml
chapters:
  - part: Afloat
  - rules.md
hooks:
  - {hook: item/end, label: gone, remove: true}

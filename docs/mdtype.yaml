title: The mdtype Manual
subtitle: Well-set, accessible PDFs from Markdown
lang: en
toc-depth: 2
chapters:
  - part: Writing
  - getting-started.md
  - install.md
  - preview.md
  - recipes.md
  - markdown.md
  - images.md
  - diagrams.md
  - maths.md
  - citations.md
  - notebooks.md
  - books.md
  - page.md
  - pandoc.md
  - languages.md
  - fonts.md
  - settings.md
  - part: Publishing
  - sites.md
  - built.md
  - command-line.md
  - messages.md
  - ci.md
  - accessibility.md
  - limits.md
  - part: Designing
  - themes.md
  - environments.md
  - keys.md
  - hooks.md
  - part: Programming
  - go-api.md
  - performance.md
  - architecture.md

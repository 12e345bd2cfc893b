title: The mdtype Manual
subtitle: Well-set, accessible PDFs from Markdown
lang: en
toc-depth: 1
fig-pos: H   # a picture shows the sample straight above it
margin: 25mm 26mm
chapters:
  - getting-started.md
  - install.md
  - part: Write a document
  - markdown.md
  - preview.md
  - images.md
  - diagrams.md
  - maths.md
  - citations.md
  - books.md
  - languages.md
  - pandoc.md
  - notebooks.md
  - part: Publish a site
  - sites.md
  - built.md
  - ci.md
  - accessibility.md
  - part: Change the look
  - recipes.md
  - page.md
  - fonts.md
  - environments.md
  - themes.md
  - hooks.md
  - part: Reference
  - command-line.md
  - settings.md
  - keys.md
  - dialects.md
  - messages.md
  - limits.md
  - go-api.md
  - performance.md
  - checks.md
  - architecture.md

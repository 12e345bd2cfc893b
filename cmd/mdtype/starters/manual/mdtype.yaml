title: My Book
author: Your Name
lang: en

# manual, article, book, report, or a YAML file of your own; see 'mdtype theme list'.
theme: manual
papersize: a4

# The pages, in order. Without this list, every Markdown file in the folder is built.
chapters:
  - introduction.md
  - writing.md

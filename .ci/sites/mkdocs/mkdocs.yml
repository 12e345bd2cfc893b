site_name: Tides
theme: {name: material, font: false}
nav: [index.md, reference.md]
plugins:
  - search
  - mkdocstrings: {handlers: {python: {paths: [src]}}}
markdown_extensions:
  - admonition
  - footnotes
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.superfences
  - pymdownx.tabbed: {alternate_style: true}
  - toc: {permalink: true}

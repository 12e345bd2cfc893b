site_name: Harbour Guide
site_description: For visiting skippers
site_author: The Harbour Office
theme: {name: material, logo: logo.svg, palette: {primary: teal}}
markdown_extensions:
  - admonition
  - footnotes
  - pymdownx.superfences
  - pymdownx.tabbed: {alternate_style: true}
nav:
  - index.md
  - dues.md

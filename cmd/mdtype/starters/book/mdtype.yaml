title: The Title of Your Book
subtitle: And a line that says what it offers
author: Your Name
date: Year
lang: en

theme: book
index: true
# accent: "#14507a"     # the colour of rules, numbers and links
# papersize: 6x9in
# cover: cover.jpg

# The files, in order.
chapters:
  - preface.md
  - beginning.md
  - apparatus.md

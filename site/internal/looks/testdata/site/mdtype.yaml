papersize: 80mm x 105mm
margin: 14mm 9mm
title: The Pilot
author: Harbour Office
titlepage: true
toc: true
numbersections: true
chapters:
  - part: At sea
  - approach.md

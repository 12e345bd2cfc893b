extends: report

accent: "#14507a"
first-header:
  left: "![Your Firm](logo.svg){height=11mm}"
  right: |
    1 Your Street, Town, Postcode
    +00 000 000 000
    office@example.org
first-footer: "Your Firm · Registered number 000000 · example.org | |"
header: "{title} | | {page} of {pages}"
footer: false

titlepage: false
margin: 45mm 25mm 30mm
page: {header-font: 0.85em/1.35 muted}

headings:
  h1: {font: bold accent 1.2em/1.3, before: 1.6em, after: 0.3em}

blockenv:
  # The sender's address, small, stands over the recipient's in the envelope's window.
  recipient:
    like: displayblock
    heading: Your Firm · 1 Your Street · Town, Postcode
    heading-font: 0.7em muted
    heading-sep: 0.3em
    end-skip: 4em
  dateline: {like: displayblock, font: muted}
  # The space between its paragraphs is the room to sign in.
  signature: {like: displayblock, par-skip: 3.6em, end-skip: 1.5em}

layers:
  band: {pages: first, height: 5mm, fill: accent-fill}
  fold-mark: {pages: first, left: 5mm, top: 105mm, width: 4mm, height: 0.4pt, fill: muted}

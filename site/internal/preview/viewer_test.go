//go:build unix

package preview

import (
	"strconv"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func TestViewerInChromium(t *testing.T) {
	s := New()
	b := openBrowser(t, serve(t, s))
	b.await(`$("#status").textContent == "Building…"`)

	lines, quoted := numbered(40), strconv.Quote(markupText)
	lines[0] = markupText
	s.Update(Update{Document: book(lines...), PDF: []byte("%PDF")})
	b.await(`page(1).textContent.includes(` + quoted + `) && $("nav a span").textContent == ` + quoted + ` && $("h1").textContent == ` + quoted)
	b.await(`$$(".page").length == 40 && $$(".drawing svg").length < 5 && !$("#pdf").hidden`)

	t.Log("a link jumps, and Back returns")
	b.await(`!!drawing(1)`)
	b.eval(`page(1).querySelector("a").focus()`)
	b.press("Enter")
	b.await(`$("#page").value == "40" && page(40).textContent.includes("page 40") && !drawing(1)`)
	b.eval(`history.back()`)
	b.await(`$("#page").value == "1"`)

	t.Log("the outline and the page box work by keyboard")
	b.eval(`$("nav a").focus()`)
	b.press("ArrowDown", "ArrowDown", "Enter")
	b.await(`$("#page").value == "3" && $("[aria-current]") == $$("nav a")[2]`)
	b.press("g", "2", "0", "Enter")
	b.await(`$("#page").value == "20" && !!drawing(20) && !!drawing(21)`)

	t.Log("an edit replaces one page and keeps the place")
	b.eval(`$("main").scrollTop += 333; window.place = $("main").scrollTop; window.untouched = drawing(21)`)
	lines[19] = "Edited"
	s.Update(Update{Document: book(append(lines, "One more")...)})
	b.await(`drawing(20).textContent.includes("Edited") && $("#changed").textContent == "Page 20 and 1 more changed"`)
	const held = `$("main").scrollTop == place && drawing(21) == untouched`
	b.await(held)

	t.Log("a failed build shows its message over the last good pages")
	s.Update(Update{Messages: []Message{{Severity: diag.Error, File: "a.md", Line: 7, Column: 2, Caret: 2, Text: markupText, Hint: markupText, Source: markupText}}})
	b.await(`!$("aside").hidden && $("aside code").textContent == "a.md:7:2" && $("aside mark").textContent == "/" && $("aside pre").textContent == "7" + ` + quoted)
	b.await(held)
	s.Update(Update{Document: book(lines...)})
	b.await(`$("aside").hidden && $("#status").textContent == "Up to date" && ` + held)
	b.await(`window.ran === undefined && $$("script").length == 1 && $$("img").length == 0`)

	t.Log("zooming and reloading keep the page")
	b.eval(`window.width = page(20).offsetWidth`)
	b.press("+")
	b.await(`page(20).offsetWidth > 1.2 * width && $("#page").value == "20" && /^#page=20&y=2\d\d$/.test(location.hash)`)
	b.call("Page.reload", nil)
	b.await(`window.width === undefined && $("#page").value == "20" && $("#zoom").textContent == "125%"`)

	t.Log("every kind of shape loads under the policy")
	d, _ := newShapes()
	s.Update(Update{Document: d})
	b.await(`performance.getEntriesByType("resource").filter((r) => r.name.includes("/image/")).length == 2`)
	for _, fault := range b.faults {
		t.Error(fault)
	}
}

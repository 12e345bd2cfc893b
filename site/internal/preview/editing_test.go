//go:build unix

package preview

import (
	"encoding/json"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// find searches as the browser's find bar does, from the top, and reports whether there is a match.
func find(text string) string {
	return `(getSelection().removeAllRanges(), window.find(` + strconv.Quote(text) + `))`
}

const (
	selected      = `getSelection().getRangeAt(0).getBoundingClientRect()`
	allTextIsHere = `$$(".page").length > 0 && $$(".layer svg").length == $$(".page").length`
)

// click finds a text, scrolls to it, and clicks on it some times.
func (b *browser) click(text string, times int) {
	b.t.Helper()
	b.await(find(text))
	b.eval(`$("main").scrollTop += ` + selected + `.top - 400`)
	b.await(`!!getSelection().anchorNode.parentElement.closest(".page").querySelector(".drawing svg")`)
	var at struct{ X, Y, Width, Height float64 }
	check(b.t, json.Unmarshal([]byte(b.eval(selected+`.toJSON()`)), &at))
	for count := 1; count <= times; count++ {
		for _, kind := range []string{"mousePressed", "mouseReleased"} {
			b.call("Input.dispatchMouseEvent", params{
				"type": kind, "button": "left", "clickCount": count, "x": at.X + at.Width/2, "y": at.Y + at.Height/2,
			})
		}
	}
}

func TestEditingInChromium(t *testing.T) {
	opened := make(chan string, 10)
	editor := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/open" {
			opened <- r.URL.Query().Get("file") + ":" + r.URL.Query().Get("line")
		}
	}))
	defer editor.Close()
	s := New()
	s.Editor, _ = NewEditor("test-editor://file/{file}:{line}", "/my site")

	sentence := "Counterrevolutionaries misunderstanding internationalization "
	const code = "func a() {\n\tb()\n\n}"
	p := newProject(t, s, map[string]string{
		"mdtype.yaml": "title: Book\ntoc: true\npapersize: a5\n",
		"a.md":        "# First\n\nSee [the ending](c%20&%20d.md).\n\n" + prose(rand.New(rand.NewPCG(1, 0)), 80),
		"b.md":        "# Middle\n\nOne line,\nand the edited line.\n\nLast.\n",
		"c & d.md":    "# End\n\n" + strings.Repeat(sentence, 12) + "\nfinale.\n\n```go\n" + code + "\n```\n",
	})
	b := openBrowser(t, serve(t, s))
	b.await(allTextIsHere)

	t.Log("a search finds a page that is not drawn, over line ends and hyphens")
	lastPage := pageWords(p.edition().document, len(p.edition().hashes)-1)
	if !slices.ContainsFunc(lastPage, func(w word) bool { return w.text == "\u00ad" }) {
		t.Fatal("no word is hyphenated")
	}
	b.await(`!$$(".drawing").at(-1).firstChild && ` + find(strings.Repeat(sentence, 12)+"finale."))

	t.Log("copied code keeps its lines and tabs")
	b.eval(`getSelection().selectAllChildren($$(".layer text").at(-1)); window.copied = new DataTransfer();
		document.dispatchEvent(new ClipboardEvent("copy", {clipboardData: copied}))`)
	b.await(`copied.getData("text/plain") == ` + strconv.Quote(code+"\n"))

	t.Log("a double click shows the line and follows the editor's URL")
	b.eval(`navigation.onnavigate = (e) => { if (e.destination.url.startsWith("test-")) { window.asked = e.destination.url; e.preventDefault() } }`)
	b.click("finale", 2)
	b.await(`$("#source a").textContent == "c & d.md:4" && asked == "test-editor://file/my%20site/c%20%26%20d.md:4"`)

	t.Log("so does one on a link, which one click follows")
	b.click("the ending", 2)
	b.await(`$("#source a").textContent == "a.md:3" && ` + selected + `.top < 900`)
	b.click("the ending", 1)
	b.await(`$$(".drawing").at(-1).firstChild != null`)

	t.Log("a save that adds pages, and so changes the contents, goes to the edited line")
	b.eval(`$("main").scrollTop = 0; window.pageCount = $$(".page").length; window.lastText = $$(".layer svg").at(-1)`)
	p.replace("b.md", "edited line.\n", "newly edited line.\n\n"+strings.Repeat("More text.\n\n", 90))
	const marked = `(() => { const line = $(".edited").getBoundingClientRect(), word = ` + selected + `;
		return line.top > 50 && line.bottom < innerHeight && Math.abs(line.top - word.top) < 6 })()`
	b.await(`$$(".page").length > pageCount && $(".edited").getBoundingClientRect().top < innerHeight && ` + allTextIsHere)
	b.await(find("newly") + ` && ` + marked + ` && lastText == $$(".layer svg").at(-1)`)
	b.click("Last.", 2)
	b.await(`$("#source a").textContent == "b.md:187"`)

	t.Log("without Follow a save keeps the place, and c goes to the edit")
	b.press("f")
	b.eval(`$("main").scrollTop = 0`)
	p.replace("c & d.md", "finale", "farewell")
	b.await(`$("#changed").title.includes("c & d.md:4") && $("main").scrollTop == 0`)
	b.press("c")
	b.await(`$("main").scrollTop > 0 && ` + find("farewell") + ` && ` + marked)

	t.Log("an editor that is a web page opens beside the preview")
	other := New()
	other.Editor, _ = NewEditor(editor.URL+"/open?file={file}&line={line}", "/my site")
	other.Update(Update{Document: p.edition().document})
	b.call("Page.navigate", params{"url": serve(t, other)})
	b.await(`window.pageCount === undefined && ` + allTextIsHere)
	b.click("farewell", 2)
	b.await(`$("#source a").textContent == "c & d.md:4"`)
	select {
	case got := <-opened:
		if got != "/my site/c & d.md:4" {
			t.Errorf("the editor opens %s", got)
		}
	case <-time.After(patience):
		t.Error("the editor does not open")
	}
	for _, fault := range b.faults {
		t.Error(fault)
	}
}

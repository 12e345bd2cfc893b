package layout

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
)

func TestManualListsTheLanguages(t *testing.T) {
	const path, rule = "../docs/languages.md", "| Languages |\n|---|---|---|\n"
	groups := map[string][]string{} // by the first two cells of their row
	for _, name := range slices.Concat(lang.Tags(), hyphen.Tags()) {
		tag, words, patterns := language.Raw.MustParse(name), "no", "no"
		if lang.For(name).Known {
			words = "yes"
		}
		if hyphen.For(name) != nil {
			patterns = "yes"
		} else if !lang.Hyphenates(name) {
			patterns = "not the custom"
		}
		title := display.English.Tags().Name(tag)
		if own, ok := map[string]string{"kmr": "Kurmanji", "sr-latn": "Serbian (Latin)"}[name]; ok {
			title = own
		}
		cells := words + " | " + patterns
		groups[cells] = append(groups[cells], fmt.Sprintf("%s `%s`", title, tag))
	}
	var rows []string
	for cells, names := range groups {
		slices.Sort(names)
		rows = append(rows, fmt.Sprintf("| %s | %s |\n", cells, strings.Join(slices.Compact(names), ", ")))
	}
	slices.Sort(rows)
	slices.Reverse(rows) // "yes" comes first
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	head, _, _ := strings.Cut(string(text), rule)
	want := head + rule + strings.Join(rows, "")
	if *update {
		err = os.WriteFile(path, []byte(want), 0o644)
	} else if string(text) != want {
		t.Errorf("the table in %s is out of date; run this test with -update", path)
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestEmphasisMarks(t *testing.T) {
	for _, c := range []struct {
		markdown, theme string
		under, over     int
	}{
		{markdown: "这是*重点，ab*内容", under: 2},
		{markdown: "[これは*重要だ*]{lang=ja}", over: 3},
		{markdown: "*一<i>二</i>三*", under: 2},
		{markdown: "**重点** and *words*"},
		{markdown: "*重点*", theme: "styles: {emphasis: bold}"},
	} {
		var under, over int
		for _, s := range itemsOn(trial{markdown: c.markdown + "\n", theme: c.theme}.run(t).Pages[0]) {
			if _, isMark := s.Shape.(*draw.Path); isMark && s.Y > firstBaseline {
				under++
			} else if isMark {
				over++
			}
		}
		if under != c.under || over != c.over {
			t.Errorf("%s has %d marks under it and %d over it", c.markdown, under, over)
		}
	}
}

func TestNoLineBreaksAgainstTheRules(t *testing.T) {
	for tag, c := range map[string]struct{ phrases, forbidden string }{
		"fr": {"le|bateau|« oui »|*quoi* ?|non !|`a` :|**un ;**|«[là](#a)»", `«"\n|\n\d+: [\d.-]+ "[»:;?!]`},
		"th": {"เด็ก ๆ|ต่าง ๆ|เรือข้ามฟากออกจากท่าเรือในตอนเช้า|อากาศ", `[เแโใไ]"\n|\n\d+: [\d.-]+ "[ๆาะำ]`},
		"pl": {"prom|w porcie|(i tak)|*z* nami|a w domu|O świcie|płynie", `[ ("][aiowzO]"\n`},
	} {
		phrases, forbidden := strings.Split(c.phrases, "|"), regexp.MustCompile(c.forbidden)
		random := rand.New(rand.NewPCG(1, 2))
		for range 20 {
			markdown := "---\nlang: " + tag + "\njustify: false\n---\n"
			for range 30 {
				markdown += phrases[random.IntN(len(phrases))] + " "
			}
			if lines := (trial{markdown: markdown + "\n"}).run(t).lines(); forbidden.MatchString(lines) {
				t.Fatalf("%s\nis set as\n%s", markdown, lines)
			}
		}
	}
}

package themes

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

func load(name string, files map[string]string) (*themefile.Theme, []diag.Message) {
	return Load(name, diag.Pos{}, func(name string, _ *diag.File) (*diag.File, error) {
		if text, ok := files[name]; ok {
			return &diag.File{Name: name, Text: []byte(text)}, nil
		}
		return nil, fs.ErrNotExist
	})
}

// Package settings lies below this one, so it has its own list of the names.
func TestFrontMatterCanChooseEveryBuiltInTheme(t *testing.T) {
	for _, name := range Names() {
		s := settings.Default()
		s.Apply(&data.Node{Kind: data.Map, Fields: []data.Field{{Key: "theme", Value: &data.Node{Kind: data.Scalar, Text: name}}}}, true)
		if s.Theme != name {
			t.Errorf("%s gives %q", name, s.Theme)
		}
	}
}

func TestBuiltInThemesDeclareEveryEnvironment(t *testing.T) {
	const wanted = `displayblock displayblockflattened center flushleft flushright quote quotation verbatim verbatim*
		itemize enumerate description list trivlist itemize* enumerate* theorem lemma corollary proposition definition
		example remark proof note tip important warning caution tab details abstract landscape`
	for _, name := range Names() {
		th, messages := load(name, nil)
		s := settings.Default()
		if th == nil {
			t.Fatalf("%s: %v", name, messages)
		}
		for _, layer := range th.Settings {
			messages = append(messages, s.Apply(layer, false)...)
		}
		if len(messages) > 0 {
			t.Errorf("%s: %v", name, messages)
		}
		for env := range strings.FieldsSeq(wanted) {
			for level := range 9 {
				if _, err := th.Catalog.Resolve(env, nil, level, level, nil); err != nil || th.Catalog.Envs[env] == nil {
					t.Errorf("%s: %s at level %d is missing or wrong: %v", name, env, level, err)
				}
			}
		}
	}
}

// What `theme show` prints must work as a user's theme.
func TestBuiltInThemesLoadAsFiles(t *testing.T) {
	for _, name := range Names() {
		text, _ := Source(name)
		if th, messages := load("copy.yaml", map[string]string{"copy.yaml": string(text)}); th == nil {
			t.Errorf("%s: %v", name, messages)
		}
	}
}

func TestInheritance(t *testing.T) {
	th, messages := load("mine.yaml", map[string]string{
		"mine.yaml":  "extends: house.yaml\nlist:\n  enum-1: {item-label: \"1)\"}\nblock:\n  wide-2: {leftmargin: 5pt}",
		"house.yaml": "extends: article\nblockenv:\n  aside: {like: quote, block-instance: wide}\nblock:\n  wide: {like: quoteblock, topsep: 7pt}",
	})
	if th == nil {
		t.Fatal(messages)
	}
	if u, _ := th.Catalog.Resolve("enumerate", nil, 1, 5, nil); u.List.Label(&u.Item, 3) != "3)" {
		t.Errorf("the fifth level's label is %q, and not the first's", u.List.Label(&u.Item, 3))
	}
	for level, want := range map[int]float64{1: 25, 2: 5, 7: 5} {
		u, _ := th.Catalog.Resolve("aside", nil, level, 1, nil)
		if got := u.Block.RightMargin.Resolve(10, 0); float64(got) != want || u.Block.EndSkip.Width.Pt != 7 || u.Env.TagName != "quote" {
			t.Errorf("level %d: rightmargin %v, want %v, in %+v", level, got, want, u)
		}
	}
}

func TestDerivedColoursFollowTheLastLayer(t *testing.T) {
	const house = "colours: {tint: accent-fill!20, deep: tint!50!black, same: tint, cover-text: on=accent-fill}\n"
	for mine, want := range map[string]string{
		"accent: '#0000ff'":                         "tint=ccccff deep=666680 same=ccccff cover-text=ffffff accent=0000ff",
		"accent: yellow":                            "tint=ffffcc accent-fill=ffff00 cover-text=000000 accent=6d6d00",
		"colours: {accent: red}":                    "tint=ffcccc accent-fill=ff0000 accent=ff0000",
		"accent: yellow\ncolours: {accent: navy}":   "accent-fill=000080",
		"accent: navy\ncolours: {accent-fill: red}": "accent=000080 tint=ffcccc",
		"colours: {tint: white}":                    "deep=808080 same=ffffff",
		"colours: {tint: black, deep: deep!0}":      "deep=ffffff",
		"colours: {old: accent, accent: red}":       "old=1a5685",
		"colours: {tint: deep!0}":                   "tint=ffffff",
	} {
		th, messages := load("mine.yaml", map[string]string{
			"house.yaml": house,
			"mine.yaml":  "extends: house.yaml\n" + mine,
		})
		if th == nil {
			t.Fatal(mine, messages)
		}
		for pair := range strings.FieldsSeq(want) {
			name, hex, _ := strings.Cut(pair, "=")
			c := th.Catalog.Sheet.Colors[name]
			if got := fmt.Sprintf("%02x%02x%02x", c.R, c.G, c.B); got != hex {
				t.Errorf("with %q, %s is %s and not %s", mine, name, got, hex)
			}
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"blok: {}":                                                    `t.yaml:1:1: a theme has no key "blok"; the nearest is "block"`,
		"block:\n  b: {leftmargn: 1em}":                               `t.yaml:2:7: block has no key "leftmargn"; the nearest is "leftmargin"`,
		"block:\n  b: {leftmargin: wide}":                             `t.yaml:2:7: leftmargin: "wide" is not a length`,
		"item:\n  i: {label-align: rigth}":                            `the nearest is "right"`,
		"blockenv:\n  e: {role: Blockquote}":                          `the nearest is "BlockQuote"`,
		"blockenv:\n  e: {block-instance: quotblock}":                 `t.yaml:2:7: there is no block instance "quotblock"; the nearest is "quoteblock"`,
		"blockenv:\n  e: {like: qoute}":                               `there is no blockenv instance "qoute"`,
		"blockenv:\n  a: {like: b}\n  b: {like: a}":                   "like forms a cycle: a -> b -> a",
		"block:\n  b: {beginsep: end-skip}":                           "t.yaml:2:7: keys follow each other in a cycle: beginsep -> end-skip -> beginsep",
		"styles: {a: b, b: a}":                                        "styles form a cycle: b -> a -> b",
		"styles: {a: bolt}":                                           `the nearest is "bold"`,
		"extends: t.yaml":                                             "t.yaml:1:10: extends forms a cycle: t.yaml -> t.yaml",
		"extends: artikel":                                            `there is no theme "artikel"; the nearest is "article"`,
		"extends: gone.yaml":                                          `t.yaml:1:10: theme "gone.yaml": file does not exist`,
		"hooks:\n  - {hook: para/begn, text: x}":                      `there is no hook "para/begn"; the nearest is "para/begin"`,
		"hooks:\n  - {hook: para/begin, space: large}":                `t.yaml:2:24: space: "large" is not glue`,
		"headings:\n  h7: {}":                                         `headings has no key "h7"`,
		"hooks:\n  - {hook: para/end, label: a, before: b, after: b}": "its rules form a cycle: b before a before b",
		"colours: {a: navy!120}":                                      `"120" in the colour "navy!120" is not a number from 0 to 100`,
		"styles: {a: on=nvy}":                                         `"nvy" is not a colour`,
		"version: 2":                                                  "reads themes of version 1",
		"block: [a]":                                                  "block must be a map",
	} {
		th, messages := load("t.yaml", map[string]string{"t.yaml": text})
		if th != nil || len(messages) != 1 || !strings.Contains(messages[0].Error(), want) {
			t.Errorf("%q: got %v, want %s", text, messages, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	for _, name := range Names() {
		text, _ := Source(name)
		f.Add(string(text))
	}
	f.Add("hooks: [{hook: para/end, label: a, before: [b], in: x, space: 1em}]\ntheorems: {claim: {counter: none}}")
	f.Fuzz(func(t *testing.T, text string) {
		if th, messages := load("t.yaml", map[string]string{"t.yaml": text}); th == nil == (len(messages) == 0) {
			t.Errorf("theme %v with messages %v", th, messages)
		}
	})
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		load("manual", nil)
	}
}

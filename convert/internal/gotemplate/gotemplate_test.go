package gotemplate

import "testing"

func sampleValues() Values {
	from := func(m map[string]string) func(string) (string, bool) {
		return func(key string) (string, bool) {
			value, ok := m[key]
			return value, ok
		}
	}
	return Values{
		Argument: from(map[string]string{"0": "tag", "1": "1", "name": "Quay"}),
		Page:     from(map[string]string{"tag": "v2.1"}),
		Site:     from(map[string]string{"release.name": "Neap"}),
	}
}

const needsCode = "(needs code)"

var examples = [][2]string{
	{`{{- site.Params.release.name -}} `, "Neap"},
	{`{{ $.Page.Site.Params.release.name | lower }}`, "neap"},
	{`{{/* why */}}{{ .Get "size" | default "big" }} {{ .Get "name" }}`, "big Quay"},
	{`{{ $n := .Get 1 }}{{ with $.Page.Param (.Get 0) }}{{ substr . $n }}{{ else }}{{ errorf "none" }}{{ end }}`, "2.1"},
	{`{{ if and (eq (.Get "name") "Quay") (not (.Get "x")) }}{{ printf "%s!" "yes" }}{{ else }}no{{ end }}`, "yes!"},
	{`{{ strings.TrimPrefix "v" .Page.Params.tag }}`, "2.1"},
	{`{{ .Site.Params.unset }}`, needsCode},
	{`{{ range .Site.Pages }}x{{ end }}`, needsCode},
	{`{{ partial "a" . }}`, needsCode},
	{`{{ now.Year }}`, needsCode},
	{`{{ if }}`, needsCode},
}

func TestOnlyPlainValuesAreWorkedOut(t *testing.T) {
	for _, example := range examples {
		got, ok := Parse(example[0]).Text(sampleValues())
		if !ok {
			got = needsCode
		}
		if got != example[1] {
			t.Errorf("%s gives %q, want %q", example[0], got, example[1])
		}
	}
}

func FuzzText(f *testing.F) {
	for _, example := range examples {
		f.Add(example[0])
	}
	f.Fuzz(func(t *testing.T, source string) {
		if text, _ := Parse(source).Text(sampleValues()); len(text) > 2*longestValue+longestSource {
			t.Errorf("%d bytes", len(text))
		}
	})
}

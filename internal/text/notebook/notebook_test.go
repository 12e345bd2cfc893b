package notebook

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func file(text string) *diag.File { return &diag.File{Name: "n.ipynb", Text: []byte(text)} }

func withCells(cells string) string {
	return `{"nbformat": 4, "metadata": {"kernelspec": {"language": "Python3"}}, "cells": [` + cells + `]}`
}

// cases holds pairs of files: a whole notebook or only its cells, and then its Markdown and messages.
func cases(t testing.TB) []txtar.File {
	archive, err := txtar.ParseFile("testdata/cases.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for i, f := range archive.Files {
		if strings.HasSuffix(f.Name, ".cells") {
			archive.Files[i].Data = []byte(withCells(string(f.Data)))
		}
	}
	return archive.Files
}

func TestCases(t *testing.T) {
	for files := cases(t); len(files) > 0; files = files[2:] {
		page, messages := Markdown(file(string(files[0].Data)))
		got := ""
		if page != nil {
			got = string(page.Text)
		}
		for _, m := range messages {
			got += fmt.Sprintf("%s %v\n", m.Code, m)
		}
		// More than one blank line means nothing.
		got = strings.TrimSpace(strings.ReplaceAll(got, "\n\n\n", "\n\n"))
		if want := strings.TrimSpace(string(files[1].Data)); got != want {
			t.Errorf("%s gives:\n%s\nwant:\n%s", files[0].Name, got, want)
		}
	}
}

// Whatever escapes come before a word, a message about it points at it in the notebook.
func TestPositionsAreTrue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	noise := []string{"a ", `"`, `\`, "\t", "<", "é", "\r\n", "\n", "😀", "![](attachment:a.png)"}
	for range 200 {
		var lines []string
		for i := range 5 {
			line := ""
			for range random.IntN(6) {
				line += noise[random.IntN(len(noise))]
			}
			lines = append(lines, fmt.Sprintf("%sword%d\n", line, i))
		}
		source, _ := json.Marshal(lines)
		if random.IntN(2) == 0 {
			source, _ = json.Marshal(strings.Join(lines, ""))
		}
		kind := [...]string{"markdown", "code"}[random.IntN(2)]
		cell := `{"cell_type": %q, "attachments": {"a.png": {"image/png": "AAAA"}}, "source": %s}`
		notebook := file(withCells(fmt.Sprintf(cell, kind, strings.ReplaceAll(string(source), "😀", `\ud83d\ude00`))))
		page, _ := Markdown(notebook)
		for i := range lines {
			word := fmt.Sprint("word", i)
			var list diag.List
			list.Add(diag.Message{Pos: diag.Pos{File: page}.Find(word)})
			if got, want := list.Messages()[0].Pos, (diag.Pos{File: notebook}).Find(word); got != want {
				t.Fatalf("%s is at %v, not %v, in %s", word, want, got, notebook.Text)
			}
		}
	}
}

func TestScreen(t *testing.T) {
	for written, want := range map[string]string{
		" 10%\r 50%\r100%\ndone":                     "100%\ndone",
		"loading\rok":                                "okading",
		"loading\r\x1b[Kok":                          "ok",
		"1/3\b\b\b3/3":                               "3/3",
		"\x1b[0;31mError\x1b[0m\x1b(B: no":           "Error: no",
		"\x1b]8;;file:a\x1b\\a.py\x1b]8;;\a\tx\x1b[": "a.py\tx",
		"\x1b]cut\nshort\x1b":                        "\nshort",
	} {
		if got := screen(written); got != want {
			t.Errorf("%q leaves %q, want %q", written, got, want)
		}
	}
}

func FuzzMarkdown(f *testing.F) {
	for _, c := range cases(f) {
		f.Add(string(c.Data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		page, messages := Markdown(file(text))
		if failed := len(messages) == 1 && messages[0].Severity == diag.Error; failed != (page == nil) {
			t.Fatalf("the page is %v, with %v", page, messages)
		}
	})
}

package main

import (
	"io/fs"
	"path"
	"regexp"
	"strconv"
	"strings"
)

var (
	summaryEntry = regexp.MustCompile(`(?m)^ *(?:- )?\[.*\]\((.+\.md)\)$`)
	include      = regexp.MustCompile(`\{\{#(?:rustdoc_)?include ([^:}]+):?([^}]*)\}\}`)
	anchor       = regexp.MustCompile(`ANCHOR(_END)?: *(\S+)`)
	fence        = regexp.MustCompile("^([> ]*```+)([a-z]*)")
	// html is what Typst could not be given: comments, and tags that start a line.
	html = regexp.MustCompile(`(?ms)<!--.*?-->|^(> )?</?(Listing|img|span|a|figure|figcaption)\b("[^"]*"|[^>"])*>(</a>)?`)
)

// readBook returns the whole book as one file of plain Markdown, and one section of it.
func readBook(clone fs.FS) (book, short string, err error) {
	summary, err := fs.ReadFile(clone, "src/SUMMARY.md")
	if err != nil {
		return "", "", err
	}
	var all strings.Builder
	all.WriteString("---\ntitle: The Rust Programming Language\n---\n")
	for _, entry := range summaryEntry.FindAllStringSubmatch(string(summary), -1) {
		page, err := readPage(clone, entry[1])
		if err != nil {
			return "", "", err
		}
		all.WriteString("\n" + page)
		if entry[1] == shortPage {
			short = "---\ntitle: Data Types\n---\n\n" + page
		}
	}
	if short == "" {
		return "", "", &fs.PathError{Op: "find", Path: shortPage, Err: fs.ErrNotExist}
	}
	return all.String(), short, nil
}

func readPage(clone fs.FS, name string) (string, error) {
	source, err := fs.ReadFile(clone, path.Join("src", name))
	page := include.ReplaceAllStringFunc(html.ReplaceAllString(string(source), ""), func(directive string) string {
		parts := include.FindStringSubmatch(directive)
		listing, failure := fs.ReadFile(clone, path.Join("src", parts[1]))
		if failure != nil {
			err = failure
		}
		return excerpt(string(listing), parts[2])
	})
	return plainFences(page), err
}

// excerpt returns the lines that an include asks for: all, those of an anchor, or "N", "N:" or "N:M".
func excerpt(listing, selector string) string {
	lines := strings.Split(strings.TrimSuffix(listing, "\n"), "\n")
	from, to, isRange := strings.Cut(selector, ":")
	if first, err := strconv.Atoi(from); err == nil {
		last, err := strconv.Atoi(to)
		if !isRange {
			last = first
		} else if err != nil {
			last = len(lines)
		}
		last = min(last, len(lines))
		lines, selector = lines[min(max(first-1, 0), last):last], ""
	}
	var kept []string
	inside := selector == ""
	for _, line := range lines {
		if mark := anchor.FindStringSubmatch(line); mark == nil && inside {
			kept = append(kept, line)
		} else if mark != nil && mark[2] == selector {
			inside = mark[1] == ""
		}
	}
	return strings.Join(kept, "\n")
}

// plainFences leaves a fence only its language, and drops the lines of Rust that mdBook hides.
func plainFences(page string) string {
	var kept []string
	inRust := false
	for line := range strings.SplitSeq(page, "\n") {
		first, _, _ := strings.Cut(strings.TrimSpace(line), " ")
		if parts := fence.FindStringSubmatch(line); parts != nil {
			line, inRust = parts[0], parts[2] == "rust"
		} else if inRust && first == "#" {
			continue
		}
		kept = append(kept, line)
	}
	return strings.Join(kept, "\n")
}

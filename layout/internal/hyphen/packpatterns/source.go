package main

import (
	"cmp"
	"errors"
	"io/fs"
	"regexp"
	"strings"
)

type language struct {
	name     string
	file     string // hyph-FILE.tex, if that differs from name
	includes string // a file that it takes patterns from, whose notice is due too
	least    byte   // raises the minima
}

// source is what hyph-utf8 says about one language.
type source struct {
	patterns    []string // such as ".ach4"
	exceptions  []string // such as "ta-ble"
	left, right byte
	notice      string
}

func (l language) read(files fs.FS) (*source, error) {
	file := cmp.Or(l.file, l.name)
	patterns, err := fs.ReadFile(files, "txt/hyph-"+file+".pat.txt")
	if err != nil {
		return nil, err
	}
	exceptions, err := fs.ReadFile(files, "txt/hyph-"+file+".hyp.txt")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	src := &source{patterns: strings.Fields(string(patterns)), exceptions: strings.Fields(string(exceptions))}
	if src.notice, err = readNotice(files, file); err != nil {
		return nil, err
	}

	// Where a file gives two pairs of minima, the one for typesetting is the last.
	minima := regexp.MustCompile(`left: +(\d).*\s+% +right: +(\d)`).FindAllStringSubmatch(src.notice, -1)
	if minima == nil {
		return nil, errors.New("no hyphenmins")
	}
	last := minima[len(minima)-1]
	src.left, src.right = max(last[1][0]-'0', l.least), max(last[2][0]-'0', l.least)

	if l.includes != "" {
		notice, err := readNotice(files, l.includes)
		if err != nil {
			return nil, err
		}
		src.notice += notice
	}
	return src, nil
}

// readNotice returns the block at the head of a pattern file that gives its authors and licence.
func readNotice(files fs.FS, file string) (string, error) {
	name := "hyph-" + file + ".tex"
	text, err := fs.ReadFile(files, "tex/"+name)
	if err != nil {
		return "", err
	}
	// The block ends at a ruled line, or else at the first line that is not a comment.
	head := regexp.MustCompile(`\A(?:%.*\n|\n)*`).FindString(string(text))
	head, _, _ = strings.Cut(head, "% ====")
	if !strings.Contains(head, "% licence:") {
		return "", errors.New(name + " has no licence block")
	}
	return "\n---- " + name + " ----\n\n" + head, nil
}

package pdf

import (
	"fmt"
	"slices"
	"strings"
)

// Standard is what a file is to conform to. The zero value is PDF/UA-1.
type Standard struct {
	pdf20    bool // PDF/UA-2 and PDF/A-4f, in place of PDF/UA-1 and PDF/A-2a
	archival bool
}

// ParseStandard reads ua-1, ua-2, "ua-1,a-2a" or "ua-2,a-4f". Every file is tagged, so a part of
// PDF/A alone brings its part of PDF/UA along.
func ParseStandard(list string) (Standard, error) {
	var s Standard
	names := strings.FieldsFunc(strings.ToLower(list), func(r rune) bool { return r == ',' || r == ' ' })
	for i, name := range names {
		name = strings.TrimPrefix(name, "pdf/")
		pdf20 := name == "ua-2" || name == "a-4f"
		switch {
		case !pdf20 && name != "ua-1" && name != "a-2a":
			return Standard{}, fmt.Errorf("unknown standard %q: use ua-1, ua-2, ua-1,a-2a or ua-2,a-4f", name)
		case i > 0 && pdf20 != s.pdf20:
			return Standard{}, fmt.Errorf("%s and %s need different versions of PDF: use ua-1, ua-2, ua-1,a-2a or ua-2,a-4f", names[i-1], name)
		}
		s = Standard{pdf20, s.archival || name[0] == 'a'}
	}
	return s, nil
}

// String returns the list that ParseStandard reads.
func (s Standard) String() string {
	if s.archival {
		return s.choose("ua-1,a-2a", "ua-2,a-4f")
	}
	return s.choose("ua-1", "ua-2")
}

// HoldsMathML reports whether formulas are written with their MathML.
func (s Standard) HoldsMathML() bool { return s.pdf20 }

func (s Standard) choose(for17, for20 string) string {
	if s.pdf20 {
		return for20
	}
	return for17
}

// claims is a set of the two families of standards.
type claims uint8

const (
	accessible claims = 1 << iota // PDF/UA
	archival                      // PDF/A
)

// The sides of a page, in points, that PDF/A-2 allows.
const minPageSide, maxPageSide = 3, 14400

// conformance is what a file may still claim, and why not more.
type conformance struct {
	standard Standard
	failed   claims
	warnings []string
}

func (c *conformance) wanted() claims {
	if c.standard.archival {
		return accessible | archival
	}
	return accessible
}

func (c *conformance) meets(family claims) bool { return c.wanted()&^c.failed&family != 0 }

func (c *conformance) drop(families claims, reason string) {
	families &= c.wanted()
	c.failed |= families
	var names []string
	if families&accessible != 0 {
		names = append(names, c.standard.choose("PDF/UA-1", "PDF/UA-2"))
	}
	if families&archival != 0 {
		names = append(names, c.standard.choose("PDF/A-2a", "PDF/A-4f"))
	}
	warning := "the file does not claim " + strings.Join(names, " or ") + ": " + reason
	if names != nil && !slices.Contains(c.warnings, warning) {
		c.warnings = append(c.warnings, warning)
	}
}

// tagged returns the claims that rest on the tags. PDF/A-4 has no level for those.
func (c *conformance) tagged() claims {
	if c.standard.pdf20 {
		return accessible
	}
	return accessible | archival
}

package tag

import (
	"slices"
	"strings"
)

var roles = strings.Fields("Aside BlockQuote Caption Code Div Em FENote Figure Formula H1 H2 H3 H4 H5 H6 H7 H8 H9 " +
	"L LBody LI Lbl Link P Part Quote Reference Sect Span Strong Sub " +
	"TBody TD TFoot TH THead TOC TOCI TR Table Title")

// Roles returns the standard types that a theme may name, in alphabetical order.
func Roles() []string { return slices.Clone(roles) }

// IsRole reports whether name is one of Roles.
func IsRole(name string) bool { return slices.Contains(roles, name) }

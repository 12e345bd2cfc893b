package diag

import (
	"fmt"
	"slices"
	"strings"
)

// CodeNames returns every code, in order.
func CodeNames() []string {
	names := make([]string, len(known))
	for i, code := range known {
		names[i] = string(code)
	}
	return names
}

// ParseCode returns the code that a user has written, in any case.
func ParseCode(name string) (Code, error) {
	lower := strings.ToLower(name)
	if slices.Contains(known[:], Code(lower)) {
		return Code(lower), nil
	}
	return "", fmt.Errorf("unknown code %q; the nearest is %q", name, Nearest(lower, CodeNames()))
}

package remote

import "strings"

// Address returns the URL that an image's source names, or "" if it is not on the web.
func Address(source string) string {
	source = strings.TrimSpace(source)
	scheme, _, found := strings.Cut(source, ":")
	switch {
	case found && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https")):
		return source
	case strings.HasPrefix(source, "//"):
		return "https:" + source
	}
	return ""
}

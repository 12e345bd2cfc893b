package remote

import (
	"fmt"
	"net/url"
	"strings"
)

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

// parse reads an address as a browser does, and leaves out its fragment.
func parse(address string) (*url.URL, error) {
	if strings.HasPrefix(address, "//") {
		address = "https:" + address
	}
	u, err := url.Parse(encode(address))
	if err != nil {
		return nil, err
	}
	return u.ResolveReference(u), nil // which resolves "." and ".."
}

// encode escapes what may not be sent as it is in an absolute or relative address, and keeps the
// escapes that are there. Browsers send a stray percent sign in a path bare, which many servers
// refuse; escaped, it means the same to all.
func encode(address string) string {
	address = strings.NewReplacer("\t", "", "\n", "", "\r", "").Replace(address)
	address, _, _ = strings.Cut(address, "#")
	address, query, hasQuery := strings.Cut(address, "?")
	origin, path := cutOrigin(strings.ReplaceAll(address, `\`, "/"))
	address = origin + escape(path, "\"<>`{}|^%")
	if hasQuery {
		address += "?" + escape(query, `"<>'`)
	}
	return address
}

// cutOrigin splits an address without a query before its path.
func cutOrigin(address string) (origin, path string) {
	scheme, rest, found := strings.Cut(address, "//")
	if !found || strings.Contains(scheme, "/") {
		return "", address
	}
	host, _, _ := strings.Cut(rest, "/")
	return scheme + "//" + host, rest[len(host):]
}

// escape encodes spaces, controls, all that is not ASCII, and the special characters.
func escape(text, special string) string {
	var out strings.Builder
	for i := range len(text) {
		c := text[i]
		isEscape := c == '%' && i+2 < len(text) && isHex(text[i+1]) && isHex(text[i+2])
		if c <= ' ' || c > '~' || strings.IndexByte(special, c) >= 0 && !isEscape {
			fmt.Fprintf(&out, "%%%02X", c)
		} else {
			out.WriteByte(c)
		}
	}
	return out.String()
}

func isHex(c byte) bool { return strings.IndexByte("0123456789abcdefABCDEF", c) >= 0 }

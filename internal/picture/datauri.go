package picture

import (
	"bytes"
	"encoding/base64"
	"errors"
	"strconv"
	"strings"
)

const dataScheme = "data:"

func isDataURI(uri string) bool {
	return len(uri) >= len(dataScheme) && strings.EqualFold(uri[:len(dataScheme)], dataScheme)
}

// DataURI returns the bytes that a data: URI holds. Like a browser it forgives white space,
// missing padding and a bare percent sign.
func DataURI(uri string) ([]byte, error) {
	header, payload, ok := strings.Cut(strings.TrimSpace(uri), ",")
	if !ok || !isDataURI(header) {
		return nil, errors.New("a data URI needs the form data:TYPE;base64,DATA")
	}
	data := unescape(payload)
	if !strings.HasSuffix(strings.ToLower(strings.TrimSpace(header)), "base64") {
		return data, nil
	}
	digits := data[:0]
	for _, c := range data {
		switch c {
		case ' ', '\t', '\r', '\n', '\f':
		case '-':
			digits = append(digits, '+')
		case '_':
			digits = append(digits, '/')
		default:
			digits = append(digits, c)
		}
	}
	data, err := base64.RawStdEncoding.AppendDecode(nil, bytes.TrimRight(digits, "="))
	if err != nil {
		return nil, errors.New("the data URI is not valid base64")
	}
	return data, nil
}

func unescape(text string) []byte {
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '%' && i+2 < len(text) {
			if n, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
				c = byte(n)
				i += 2
			}
		}
		out = append(out, c)
	}
	return out
}

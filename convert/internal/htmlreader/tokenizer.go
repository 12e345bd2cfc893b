package htmlreader

import (
	"bytes"
	"sync"

	"golang.org/x/net/html"
)

// tokenizer can be used again. A new html.Tokenizer takes 4 KiB, and a site has thousands of lone tags.
type tokenizer struct {
	html.Tokenizer
	unused html.Tokenizer // whose buffer each start takes over
	source bytes.Reader
}

var tokenizers = sync.Pool{New: func() any {
	z := new(tokenizer)
	z.unused = *html.NewTokenizer(&z.source)
	return z
}}

func (z *tokenizer) start(text []byte) {
	z.source.Reset(text)
	z.Tokenizer = z.unused
}

func (z *tokenizer) release() {
	z.start(nil)
	tokenizers.Put(z)
}

// Package syntax writes PDF's tokens, with no more white space than they need.
package syntax

import (
	"math"
	"strconv"
	"unicode/utf16"
)

// Buffer collects tokens. Its methods return it, so that calls can be chained.
type Buffer struct {
	Bytes []byte
	// Longest is the length of the longest string written, which PDF/A-2 limits.
	Longest int
}

// maxFixed keeps the whole part of any number within the 32 bits that readers must support.
const maxFixed = math.MaxInt32

var powersOfTen = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9}

// MaxDigits is the most decimals that a number can have.
const MaxDigits = len(powersOfTen) - 1

// Unit returns how many steps of a number with that many decimals make 1.
func Unit(digits int) float64 { return float64(powersOfTen[digits]) }

// Round returns x as a count of steps for Fixed. What is no number becomes 0.
func Round(x float64, digits int) int64 {
	switch {
	case x >= 0:
		return int64(float64(min(x, maxFixed)*Unit(digits)) + 0.5)
	case x < 0:
		return -int64(float64(min(-x, maxFixed)*Unit(digits)) + 0.5)
	}
	return 0
}

var delimiters = [256]bool{'(': true, ')': true, '<': true, '>': true, '[': true, ']': true, ' ': true, '\n': true}

func (b *Buffer) separate() {
	if n := len(b.Bytes); n > 0 && !delimiters[b.Bytes[n-1]] {
		b.Bytes = append(b.Bytes, ' ')
	}
}

// Raw appends syntax as it is.
func (b *Buffer) Raw(s string) *Buffer {
	b.Bytes = append(b.Bytes, s...)
	return b
}

// Op appends a keyword.
func (b *Buffer) Op(s string) *Buffer {
	b.separate()
	return b.Raw(s)
}

// Int appends an integer.
func (b *Buffer) Int(n int) *Buffer {
	b.separate()
	b.digits(int64(n))
	return b
}

// digits writes in place, which for short numbers takes half the time of strconv.
func (b *Buffer) digits(n int64) {
	const zero = '0'
	switch u := uint32(n); {
	case n < 0 || n >= 1e5:
		b.Bytes = strconv.AppendInt(b.Bytes, n, 10)
	case u < 10:
		b.Bytes = append(b.Bytes, zero+byte(u))
	case u < 100:
		b.Bytes = append(b.Bytes, zero+byte(u/10), zero+byte(u%10))
	case u < 1000:
		b.Bytes = append(b.Bytes, zero+byte(u/100), zero+byte(u/10%10), zero+byte(u%10))
	case u < 10000:
		b.Bytes = append(b.Bytes, zero+byte(u/1000), zero+byte(u/100%10), zero+byte(u/10%10), zero+byte(u%10))
	default:
		b.Bytes = append(b.Bytes, zero+byte(u/10000), zero+byte(u/1000%10), zero+byte(u/100%10), zero+byte(u/10%10), zero+byte(u%10))
	}
}

// Ref appends a reference to an object.
func (b *Buffer) Ref(object int) *Buffer { return b.Int(object).Raw(" 0 R") }

// Real appends x with at most that many decimals.
func (b *Buffer) Real(x float64, digits int) *Buffer { return b.Fixed(Round(x, digits), digits) }

// Fixed appends n with its decimal point moved left by digits.
func (b *Buffer) Fixed(n int64, digits int) *Buffer {
	b.separate()
	if n < 0 {
		b.Bytes, n = append(b.Bytes, '-'), -n
	}
	unit := powersOfTen[digits]
	whole, part := n/unit, n%unit
	if whole != 0 || part == 0 {
		b.digits(min(whole, maxFixed))
	}
	if part != 0 {
		b.Bytes = append(b.Bytes, '.')
	}
	for part != 0 {
		part *= 10
		b.Bytes = append(b.Bytes, '0'+byte(part/unit))
		part %= unit
	}
	return b
}

const hexDigits = "0123456789ABCDEF"

// Hex appends two digits for each byte, with no brackets.
func (b *Buffer) Hex(bytes ...byte) *Buffer {
	for _, c := range bytes {
		b.Bytes = append(b.Bytes, hexDigits[c>>4], hexDigits[c&15])
	}
	return b
}

// Name appends a name, given without its slash.
func (b *Buffer) Name(s string) *Buffer {
	b.Bytes = append(b.Bytes, '/')
	for _, c := range []byte(s) {
		switch {
		case c == 0: // no name can hold it
		case c < ' ' || c > '~' || delimiters[c] || c == '/' || c == '%' || c == '#' || c == '{' || c == '}':
			b.Raw("#").Hex(c)
		default:
			b.Bytes = append(b.Bytes, c)
		}
	}
	return b
}

// Escaped appends one byte of a string that is already open.
func (b *Buffer) Escaped(c byte) *Buffer {
	switch c {
	case '(', ')', '\\':
		b.Bytes = append(b.Bytes, '\\', c)
	case '\r':
		b.Raw(`\r`)
	default:
		b.Bytes = append(b.Bytes, c)
	}
	return b
}

// String appends a string of bytes.
func (b *Buffer) String(s string) *Buffer {
	b.Longest = max(b.Longest, len(s))
	b.Raw("(")
	for _, c := range []byte(s) {
		b.Escaped(c)
	}
	return b.Raw(")")
}

// Text appends a string that people read. Control characters are left out: in a text string some
// stand for accents, and one starts an escape.
func (b *Buffer) Text(s string) *Buffer {
	for _, c := range []byte(s) {
		if c < ' ' || c > '~' {
			return b.String(utf16BE(s))
		}
	}
	return b.String(s)
}

func utf16BE(s string) string {
	out := append(make([]byte, 0, 2*len(s)+2), 0xFE, 0xFF)
	var units [2]uint16
	for _, r := range s {
		if r < ' ' && r != '\n' && r != '\t' {
			continue
		}
		for _, u := range utf16.AppendRune(units[:0], r) {
			out = append(out, byte(u>>8), byte(u))
		}
	}
	return string(out)
}

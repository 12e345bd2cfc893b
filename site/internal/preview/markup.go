package preview

import (
	"encoding/hex"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// markup is XML being written. Whatever comes from a document goes through text or attribute.
type markup []byte

func (m *markup) raw(parts ...string) {
	for _, part := range parts {
		*m = append(*m, part...)
	}
}

func (m *markup) text(text string) {
	for _, r := range text {
		switch {
		case r == '<' || r == '>' || r == '&' || r == '"':
			m.raw("&#", strconv.Itoa(int(r)), ";")
		case r < ' ' || r == 0xFFFE || r == 0xFFFF: // XML has no way to write these
			m.raw(" ")
		default:
			*m = utf8.AppendRune(*m, r)
		}
	}
}

func (m *markup) attribute(name, value string) {
	m.raw(" ", name, `="`)
	m.text(value)
	m.raw(`"`)
}

func finite(n float64) float64 {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return 0
	}
	return n
}

// numbers writes a list. Six digits are finer than any screen, whatever the scale.
func (m *markup) numbers(list ...float64) {
	for i, n := range list {
		if i > 0 {
			m.raw(" ")
		}
		if n = finite(n); n == float64(int32(n)) {
			*m = strconv.AppendInt(*m, int64(n), 10)
		} else {
			*m = strconv.AppendFloat(*m, n, 'g', 6, 64)
		}
	}
}

func (m *markup) number(name string, list ...float64) {
	m.raw(" ", name, `="`)
	m.numbers(list...)
	m.raw(`"`)
}

func (m *markup) matrix(name string, t draw.Matrix) {
	m.raw(" ", name, `="matrix(`)
	m.numbers(t.A, t.B, t.C, t.D, t.E, t.F)
	m.raw(`)"`)
}

func (m *markup) color(name string, c draw.Color) {
	m.raw(" ", name, `="#`)
	*m = hex.AppendEncode(*m, []byte{c.R, c.G, c.B})
	m.raw(`"`)
}

func (m *markup) opacity(name string, transparency float64) {
	if transparency != 0 {
		m.number(name, 1-transparency)
	}
}

func (m *markup) outline(segments []draw.Segment) {
	m.raw(` d="`)
	for _, s := range segments {
		p := s.Points
		switch s.Verb {
		case draw.MoveTo:
			m.raw("M")
			m.numbers(float64(p[0].X), float64(p[0].Y))
		case draw.LineTo:
			m.raw("L")
			m.numbers(float64(p[0].X), float64(p[0].Y))
		case draw.CubicTo:
			m.raw("C")
			m.numbers(float64(p[0].X), float64(p[0].Y), float64(p[1].X), float64(p[1].Y), float64(p[2].X), float64(p[2].Y))
		case draw.Close:
			m.raw("Z")
		}
	}
	m.raw(`"`)
}

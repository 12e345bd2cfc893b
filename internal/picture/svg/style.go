package svg

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

const (
	defaultFontSize   = 16
	defaultMiterLimit = 4
	// maxInherited bounds an ID or a language tag, which every descendant may have to look up.
	maxInherited = 256
)

// style is the computed properties of an element, and the surroundings in which it is drawn.
type style struct {
	inherited
	textStyle
	own
}

type inherited struct {
	viewport  rect
	scale     float64 // how much the transforms around the element magnify it
	variables *variables
	context   *style // of the element that a marker or a <use> draws for

	color                      color
	fill, stroke               paint
	fillOpacity, strokeOpacity float64
	evenOdd, clipEvenOdd       bool
	strokeWidth, dashOffset    length
	dashes                     string
	cap                        draw.Cap
	join                       draw.Join
	miterLimit                 float64
	strokeFirst                bool
	markers                    [3]string // by place
	invisible                  bool
}

// own is the properties that children do not inherit.
type own struct {
	display                string
	opacity                float64
	clipPath, mask, filter string
	overflows              bool
	transform, origin      string
	originInBounds         bool
	fixedStroke            bool
	blended                bool
	maskByAlpha            bool
	stopColor              color
	stopOpacity            float64
	background             color
	box                    declarations // sizes, margins and alignment, read where they are used
}

// paint is a fill or a stroke as it was written.
type paint struct {
	kind   paintKind
	color  color
	server string // the ID of a gradient or a pattern, for which the rest is the fallback
}

type paintKind uint8

const (
	noPaint paintKind = iota
	plainColor
	currentColor
	contextFill
	contextStroke
)

func initialStyle() *style {
	return &style{
		inherited: inherited{
			scale: 1, color: black(), fill: paint{kind: plainColor, color: black()}, fillOpacity: 1, strokeOpacity: 1,
			strokeWidth: length{value: 1}, miterLimit: defaultMiterLimit,
		},
		textStyle: textStyle{fontSize: defaultFontSize},
	}
}

// compute returns an element's style when it is drawn inside parent.
func (c *converter) compute(n *node, parent *style) *style {
	s := &style{parent.inherited, parent.textStyle, own{opacity: 1, stopColor: black(), stopOpacity: 1}}
	declared := c.cascade(n)
	if !c.spend(n.weight) {
		return s
	}
	for _, d := range declared {
		if strings.HasPrefix(d.name, "--") {
			if s.variables == parent.variables {
				s.variables = &variables{map[string]string{}, parent.variables}
			}
			s.variables.values[d.name] = d.value
		}
	}
	// The font size and the colour come first, since other values refer to them.
	for _, early := range [...]bool{true, false} {
		for _, d := range declared {
			if early != (d.name == "font-size" || d.name == "font" || d.name == "color") || d.name == "style" {
				continue
			}
			value, ok := c.substitute(d.value, s.variables, 0)
			if value == "inherit" {
				s.inherit(d.name, parent)
			} else if ok && value != "" {
				s.setPaint(d.name, value, parent)
				s.setStroke(d.name, value)
				s.setOwn(d.name, value)
				s.setFont(d.name, value, parent)
				s.setText(d.name, value, parent)
			}
		}
	}
	return s
}

// styleInTree returns the style of an element that is drawn by reference, such as a marker.
// It inherits from where it stands and not from what refers to it.
func (c *converter) styleInTree(n *node) *style {
	if n == nil {
		return c.base
	}
	if n.style == nil {
		n.style = c.compute(n, c.styleInTree(n.parent))
	}
	return n.style
}

// inherit undoes a weaker declaration, for the properties where that is seen in practice.
func (s *style) inherit(name string, parent *style) {
	switch name {
	case "fill":
		s.fill = parent.fill
	case "stroke":
		s.stroke = parent.stroke
	case "color":
		s.color = parent.color
	case "font-size":
		s.fontSize = parent.fontSize
	case "font-family":
		s.family = parent.family
	case "opacity":
		s.opacity = parent.opacity
	case "stop-color":
		s.stopColor = parent.stopColor
	}
}

// setter returns a function that stores a parsed value only if it is valid, as CSS asks.
func setter[T any](field *T) func(T, bool) {
	return func(value T, valid bool) {
		if valid {
			*field = value
		}
	}
}

func (s *style) setPaint(name, value string, parent *style) {
	switch name {
	case "color":
		setter(&s.color)(parseColor(value, parent.color))
	case "fill":
		setter(&s.fill)(parsePaint(value))
	case "stroke":
		setter(&s.stroke)(parsePaint(value))
	case "fill-opacity":
		setter(&s.fillOpacity)(parseFraction(value))
	case "stroke-opacity":
		setter(&s.strokeOpacity)(parseFraction(value))
	case "fill-rule":
		s.evenOdd = value == "evenodd"
	case "clip-rule":
		s.clipEvenOdd = value == "evenodd"
	case "paint-order":
		stroke, fill := strings.Index(value, "stroke"), strings.Index(value, "fill")
		s.strokeFirst = stroke >= 0 && (fill < 0 || stroke < fill)
	case "visibility":
		s.invisible = value == "hidden" || value == "collapse"
	}
}

func (s *style) setStroke(name, value string) {
	switch name {
	case "stroke-width":
		setter(&s.strokeWidth)(parseLength(value, s.fontSize))
	case "stroke-dashoffset":
		setter(&s.dashOffset)(parseLength(value, s.fontSize))
	case "stroke-dasharray":
		s.dashes = value
	case "stroke-miterlimit":
		limit, ok := (&scanner{value}).number()
		setter(&s.miterLimit)(limit, ok && limit >= 1)
	case "stroke-linecap":
		s.cap = keyword[draw.Cap](value, "butt", "round", "square")
	case "stroke-linejoin":
		s.join = keyword[draw.Join](value, "miter", "round", "bevel")
	case "marker":
		id := reference(value)
		s.markers = [3]string{id, id, id}
	case "marker-start":
		s.markers[atStart] = reference(value)
	case "marker-mid":
		s.markers[atMiddle] = reference(value)
	case "marker-end":
		s.markers[atEnd] = reference(value)
	}
}

// keyword returns the position of value among the names of an enumeration, else the first.
func keyword[T ~uint8](value string, names ...string) T {
	for i, name := range names {
		if name == value {
			return T(i)
		}
	}
	return 0
}

func (s *style) setOwn(name, value string) {
	switch name {
	case "display":
		s.display = value
	case "opacity":
		setter(&s.opacity)(parseFraction(value))
	case "clip-path":
		s.clipPath = value
	case "mask":
		s.mask = reference(value)
	case "mask-type":
		s.maskByAlpha = value == "alpha"
	case "filter":
		s.filter = value
	case "mix-blend-mode":
		s.blended = value != "normal"
	case "overflow":
		s.overflows = value == "visible" || value == "auto"
	case "transform":
		s.transform = value
	case "transform-origin":
		s.origin = value
	case "transform-box":
		s.originInBounds = value != "view-box"
	case "vector-effect":
		s.fixedStroke = value == "non-scaling-stroke"
	case "stop-color":
		setter(&s.stopColor)(parseColor(value, s.color))
	case "stop-opacity":
		setter(&s.stopOpacity)(parseFraction(value))
	case "background", "background-color":
		setter(&s.background)(parseColor(value, s.color))
	case "width", "height", "rx", "ry", "r",
		"margin-left", "margin-top", "padding-left", "padding-top", "align-items", "justify-content", "vertical-align":
		s.box = append(s.box, declaration{name, value})
	}
}

func parsePaint(value string) (p paint, ok bool) {
	if p.server = reference(value); p.server != "" {
		_, value, _ = strings.Cut(value, ")")
	}
	switch strings.ToLower(strings.Trim(value, spaces)) {
	case "", "none":
	case "currentcolor":
		p.kind = currentColor
	case "context-fill":
		p.kind = contextFill
	case "context-stroke":
		p.kind = contextStroke
	default:
		p.kind = plainColor
		p.color, ok = parseColor(value, color{})
		return p, ok
	}
	return p, true
}

// reference returns the ID in url(#ID), or "". Tools that run in a browser put the address of
// their own page before the #.
func reference(value string) string {
	address, ok := strings.CutPrefix(value, "url(")
	if !ok {
		return ""
	}
	address, _, _ = strings.Cut(address, ")")
	id := strings.Trim(address[strings.LastIndexByte(address, '#')+1:], spaces+`"'`)
	return id[:min(len(id), maxInherited)]
}

// Lengths in attributes, where a percentage is of the viewport.

func (s *style) horizontal(text string) float64 { return s.length(text, s.viewport.w) }
func (s *style) vertical(text string) float64   { return s.length(text, s.viewport.h) }

func (s *style) length(text string, whole float64) float64 {
	l, _ := parseLength(text, s.fontSize)
	return l.of(whole)
}

func (s *style) point(n *node, x, y string) point {
	return point{s.horizontal(n.attr(x)), s.vertical(n.attr(y))}
}

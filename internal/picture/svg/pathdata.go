package svg

import "github.com/mdtype/mdtype/internal/model/draw"

// parsePath reads a path's d attribute. After a fault it returns the outline up to there, which
// SVG says is to be drawn.
func parsePath(data string) (segments []draw.Segment, ok bool) {
	p := pathParser{scanner: scanner{data}}
	var command byte
	for p.skip(); p.rest != ""; p.skip() {
		switch {
		case isLetter(p.rest[0]):
			command, p.rest = p.rest[0], p.rest[1:]
		case command == 'M':
			command = 'L'
		case command == 'm':
			command = 'l'
		case command|lowerCase == 'z':
			return p.segments, false
		}
		if len(p.segments) == 0 && command|lowerCase != 'm' || !p.step(command) {
			return p.segments, false
		}
		p.previous = command | lowerCase
	}
	return p.segments, true
}

// lowerCase is the bit that marks a command as relative.
const lowerCase = 0x20

type pathParser struct {
	scanner
	pen
	previous byte  // the last command, in lower case
	control  point // its last control point
}

func argumentCount(command byte) int {
	switch command {
	case 'h', 'v':
		return 1
	case 'm', 'l', 't':
		return 2
	case 'a':
		return 3 // before its flags
	case 's', 'q':
		return 4
	case 'c':
		return 6
	}
	return 0
}

func (p *pathParser) step(command byte) bool {
	var origin point
	if command&lowerCase != 0 {
		origin = p.at
	}
	command |= lowerCase
	var v [6]float64
	if !p.numbers(v[:argumentCount(command)]) {
		return false
	}
	a, b, c := origin.plus(point{v[0], v[1]}), origin.plus(point{v[2], v[3]}), origin.plus(point{v[4], v[5]})
	switch command {
	case 'm':
		p.moveTo(a)
	case 'l':
		p.lineTo(a)
	case 'h':
		p.lineTo(point{a.x, p.at.y})
	case 'v':
		p.lineTo(point{p.at.x, origin.y + v[0]})
	case 'c':
		p.cubicTo(a, b, c)
		p.control = b
	case 's':
		p.cubicTo(p.mirrored('c', 's'), a, b)
		p.control = a
	case 'q':
		p.quadTo(a, b)
		p.control = a
	case 't':
		p.control = p.mirrored('q', 't')
		p.quadTo(p.control, a)
	case 'a':
		large, ok1 := p.flag()
		clockwise, ok2 := p.flag()
		if !ok1 || !ok2 || !p.numbers(v[3:5]) {
			return false
		}
		p.arcTo(point{v[0], v[1]}, radians(v[2], ""), large, clockwise, origin.plus(point{v[3], v[4]}))
	case 'z':
		p.close()
	default:
		return false
	}
	return true
}

// mirrored returns the control point that continues the last curve, if that was of either kind.
func (p *pathParser) mirrored(kind, smoothKind byte) point {
	if p.previous != kind && p.previous != smoothKind {
		return p.at
	}
	return p.at.times(2).minus(p.control)
}

// flag reads one digit, since minifiers write an arc's flags with nothing between them.
func (p *pathParser) flag() (set, ok bool) {
	if p.skip(); p.rest == "" || p.rest[0] != '0' && p.rest[0] != '1' {
		return false, false
	}
	set, p.rest = p.rest[0] == '1', p.rest[1:]
	return set, true
}

package otf

import ps "github.com/go-text/typesetting/font/cff/interpreter"

// readCFF2 reads the variable form of CFF, for one place on its axes.
func readCFF2(table []byte, coords []float64) *cffTable {
	header, topSize := u16(table, 2)>>8, u16(table, 3)
	top := readDict(span(table, header, topSize))
	c := &cffTable{
		global: index{from(table, header+topSize), longCount},
		store:  &variationStore{coords: coords},
	}
	if at := top[storeOp][1]; at > 0 {
		c.store.data = from(table, at+2) // after its length
	}
	c.readFonts(table, top, longCount, nil)
	return c
}

// variationStore says how much each region of the design space counts at one place in it.
type variationStore struct {
	data   []byte
	coords []float64
}

// scalars returns the weights of the regions that a vsindex names, or nil if there is no such list.
func (s *variationStore) scalars(vsindex int) []float64 {
	const maxRegions = 512 // a blend's operands must fit on the stack
	if vsindex < 0 || vsindex >= u16(s.data, 6) {
		return nil
	}
	list := from(s.data, u32(s.data, 8+4*vsindex))
	scalars := make([]float64, min(u16(list, 4), maxRegions))
	for i := range scalars {
		scalars[i] = s.scalar(u16(list, 6+2*i))
	}
	return scalars
}

func (s *variationStore) scalar(region int) float64 {
	const axisSize, maxAxes, one = 6, 64, 1 << 14
	regions := from(s.data, u32(s.data, 2))
	axes := u16(regions, 0)
	scalar := 1.0
	for i := range min(axes, maxAxes) {
		record := from(regions, 4+axisSize*(region*axes+i))
		start, peak, end := float64(i16(record, 0))/one, float64(i16(record, 2))/one, float64(i16(record, 4))/one
		place := 0.0
		if i < len(s.coords) {
			place = s.coords[i]
		}
		switch ignored := peak == 0 || start > peak || peak > end || start < 0 && end > 0; {
		case ignored || place == peak:
		case place <= start || place >= end:
			return 0
		case place < peak:
			scalar *= (place - start) / (peak - start)
		default:
			scalar *= (end - place) / (end - peak)
		}
	}
	return scalar
}

// blend replaces some values, their deltas for each region and their count by the values here.
func (p *pen) blend(stack *ps.ArgStack) error {
	if p.scalars == nil || stack.Top < 1 {
		return errCharString
	}
	count, regions := int(stack.Pop()), len(p.scalars)
	first := int(stack.Top) - count*(1+regions)
	if count < 0 || first < 0 {
		return errCharString
	}
	values, deltas := stack.Vals[first:first+count], stack.Vals[first+count:]
	for i := range values {
		for k, scalar := range p.scalars {
			values[i] += float64(deltas[i*regions+k] * scalar)
		}
	}
	stack.Top = int32(first + count)
	return nil
}

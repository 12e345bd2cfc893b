package mlist

// Table is rows of cells: a matrix, cases or aligned equations.
type Table struct {
	Kind    TableKind
	Style   Style    // of the cells
	Columns []Column // as many as the longest row has cells, or more
	Rows    []Row
	Stretch float64   // of the rows' heights; 1 is normal
	Right   Separator // after the last column
	Bottom  []Line    // under the last row
	Anchor  Anchor
}

// TableKind decides the spacing of a Table.
type TableKind uint8

// The kinds. Those from Aligned on hold equations.
const (
	Array TableKind = iota
	Matrix
	Cases
	SmallMatrix
	Substack
	Diagram
	Aligned   // pairs of columns, with space between the pairs
	AlignedAt // the same without the space
	EqnArray
	Gathered
	Multline
)

// HoldsEquations reports whether each row is an equation or a part of one.
func (k TableKind) HoldsEquations() bool { return k >= Aligned }

// Align is a horizontal alignment.
type Align uint8

// The alignments.
const (
	Center Align = iota
	Left
	Right
)

// Anchor says which part of a table lines up with the formula around it.
type Anchor uint8

// The anchors.
const (
	Middle Anchor = iota
	FirstRow
	LastRow
)

// Line is the look of a rule in a table.
type Line uint8

// The lines.
const (
	Solid Line = iota
	Dashed
)

// Separator is what stands beside a column.
type Separator struct {
	Lines []Line
	Tight bool // no padding, as @{} asks
}

// Column describes one column.
type Column struct {
	Align  Align
	Before Separator
}

// Row is one row of a Table.
type Row struct {
	Cells []List
	Top   []Line
	Skip  Length // extra space below
	Text  List   // \intertext above the row
}

// Number is what a formula says about the number of one of its rows.
type Number struct {
	Label, Tag string
	BareTag    bool // the tag takes no parentheses
	Numbered   bool // the environment numbers the row
}

// Formula is a whole formula.
type Formula struct {
	Body List
	// Numbers has an entry for each row if Body is one display environment such as align, and
	// else just one.
	Numbers []Number
	Refs    []Ref
}

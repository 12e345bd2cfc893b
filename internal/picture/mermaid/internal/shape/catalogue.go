package shape

import "github.com/mdtype/mdtype/internal/picture/mermaid/internal/geom"

// Measures that outlines and their margins share, in ems.
const (
	slant = 0.8  // of a parallelogram's side
	lid   = 0.42 // half the depth of a cylinder's end
	wave  = 0.3  // the height of a document's edge
	ring  = 0.28 // between two circles, or stacked sheets
	rail  = 0.45 // from a side to the line beside it
)

var shapes = [...]Shape{
	{names: "rect rectangle proc process square", trace: frame.rectangle},
	{names: "rounded event", trace: frame.rounded},
	{names: "stadium pill terminal", trace: frame.stadium, margin: geom.Rect{Left: 0.35, Right: 0.35}},
	{
		names: "fr-rect subproc subprocess subroutine framed-rectangle",
		trace: frame.subroutine, margin: geom.Rect{Left: rail, Right: rail},
	},
	{names: "cyl cylinder db database", trace: frame.cylinder, margin: geom.Rect{Top: 1.7 * lid, Bottom: 0.5 * lid}},
	{
		names: "lin-cyl lined-cylinder disk",
		trace: frame.disk, margin: geom.Rect{Top: 1.7*lid + ring, Bottom: 0.5 * lid},
	},
	{names: "h-cyl horizontal-cylinder das", trace: frame.drum, margin: geom.Rect{Left: 0.5 * lid, Right: 2 * lid}},
	{names: "datastore data-store", trace: frame.datastore},
	{names: "circle circ", trace: frame.ellipse, fit: fitCircle, Pointed: true},
	{names: "dbl-circ double-circle doublecircle", trace: frame.doubleCircle, fit: fitDoubleCircle, Pointed: true},
	{names: "ellipse", trace: frame.ellipse, fit: fitEllipse, Pointed: true},
	{names: "diam diamond decision question", trace: frame.diamond, fit: fitDiamond, Pointed: true},
	{names: "hex hexagon prepare", trace: frame.hexagon, margin: geom.Rect{Left: 0.6, Right: 0.6}},
	{names: "lean-r lean-right in-out", trace: frame.leanRight, margin: geom.Rect{Left: 0.6, Right: 0.6}},
	{names: "lean-l lean-left out-in", trace: frame.leanLeft, margin: geom.Rect{Left: 0.6, Right: 0.6}},
	{
		names: "trap-b trapezoid trapezoid-bottom priority",
		trace: frame.trapezoid, margin: geom.Rect{Left: 0.6, Right: 0.6},
	},
	{names: "trap-t inv-trapezoid trapezoid-top manual", trace: frame.funnel, margin: geom.Rect{Left: 0.6, Right: 0.6}},
	{names: "odd", trace: frame.banner, margin: geom.Rect{Left: slant}},
	{names: "text", trace: frame.text},
	{names: "note", trace: frame.note},
	{names: "notch-rect notched-rectangle card", trace: frame.card},
	{names: "notch-pent notched-pentagon loop-limit", trace: frame.loopLimit, margin: geom.Rect{Top: 0.15}},
	{
		names: "lin-rect lined-rectangle lined-process lin-proc shaded-process",
		trace: frame.lined, margin: geom.Rect{Left: rail},
	},
	{names: "div-rect divided-rectangle divided-process div-proc", trace: frame.divided, margin: geom.Rect{Top: rail}},
	{names: "win-pane window-pane internal-storage", trace: frame.pane, margin: geom.Rect{Left: rail, Top: rail}},
	{names: "tag-rect tagged-rectangle tagged-process tag-proc", trace: frame.tagged, margin: geom.Rect{Right: 0.3}},
	{
		names: "st-rect stacked-rectangle processes procs",
		trace: frame.stack, margin: geom.Rect{Top: 2 * ring, Right: 2 * ring},
	},
	{names: "sl-rect sloped-rectangle manual-input", trace: frame.sloped, margin: geom.Rect{Top: 0.6}},
	{names: "bow-rect bow-tie-rectangle stored-data", trace: frame.bow, margin: geom.Rect{Left: 0.3, Right: 0.5}},
	{names: "delay half-rounded-rectangle", trace: frame.delay, margin: geom.Rect{Right: 0.4}},
	{names: "curv-trap curved-trapezoid display", trace: frame.display, margin: geom.Rect{Left: 0.6, Right: 0.4}},
	{names: "doc document", trace: frame.document, margin: geom.Rect{Bottom: 1.6 * wave}},
	{names: "lin-doc lined-document", trace: frame.linedDocument, margin: geom.Rect{Left: rail, Bottom: 1.6 * wave}},
	{names: "tag-doc tagged-document", trace: frame.taggedDocument, margin: geom.Rect{Right: 0.3, Bottom: 1.6 * wave}},
	{
		names: "docs documents st-doc stacked-document",
		trace: frame.documents, margin: geom.Rect{Top: 2 * ring, Right: 2 * ring, Bottom: 1.6 * wave},
	},
	{names: "flag paper-tape", trace: frame.tape, margin: geom.Rect{Top: 1.6 * wave, Bottom: 1.6 * wave}},
	{
		names: "tri triangle extract",
		trace: frame.triangle, fit: fitTriangle, margin: geom.Rect{Top: 1.7}, Pointed: true,
	},
	{
		names: "flip-tri flipped-triangle manual-file",
		trace: frame.flipped, fit: fitTriangle, margin: geom.Rect{Bottom: 1.7}, Pointed: true,
	},
	{names: "brace brace-l comment", trace: frame.leftBrace, margin: geom.Rect{Left: 0.3}},
	{names: "brace-r", trace: frame.rightBrace, margin: geom.Rect{Right: 0.3}},
	{names: "braces", trace: frame.braces, margin: geom.Rect{Left: 0.3, Right: 0.3}},
	{names: "cloud", trace: frame.cloud, fit: fitPuff, Pointed: true},
	{names: "bang", trace: frame.bang, fit: fitPuff, Pointed: true},
	{
		names: "sm-circ small-circle start",
		trace: frame.ellipse, Symbol: geom.Size{W: 1.1, H: 1.1}, Pointed: true, Solid: true,
	},
	{
		names: "f-circ filled-circle junction",
		trace: frame.ellipse, Symbol: geom.Size{W: 0.9, H: 0.9}, Pointed: true, Solid: true,
	},
	{names: "fr-circ framed-circle stop", trace: frame.target, Symbol: geom.Size{W: 1.4, H: 1.4}, Pointed: true},
	{
		names: "cross-circ crossed-circle summary",
		trace: frame.crossed, Symbol: geom.Size{W: 2.4, H: 2.4}, Pointed: true,
	},
	{names: "choice", trace: frame.diamond, Symbol: geom.Size{W: 2, H: 2}, Pointed: true},
	{names: "fork join", trace: frame.rectangle, Symbol: geom.Size{W: 5, H: 0.45}, Solid: true},
	{names: "hourglass collate", trace: frame.hourglass, Symbol: geom.Size{W: 2.2, H: 2.2}, Pointed: true},
	{names: "bolt lightning-bolt com-link", trace: frame.bolt, Symbol: geom.Size{W: 2, H: 3.2}, Pointed: true},
}

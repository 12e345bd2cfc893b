package draw

// Raster is a pixel image that fills the unit square from its top left corner; a Group gives it
// its size and orientation. It is held in a form that a PDF writer only has to copy.
type Raster struct {
	Format RasterFormat
	Data   []byte
	// Alpha is nil for an opaque image, else an 8-bit grey PNG of the same size.
	Alpha []byte
	// Inks, unless it is nil, is the true colours: CMYK samples, compressed with zlib. Data is then
	// their likeness in RGB, for a screen.
	Inks []byte
	// Profile is a sound ICC profile for the channels, or nil for sRGB. CMYK always has one.
	Profile       []byte
	Width, Height int      // in pixels
	Key           [32]byte // equal for equal content
}

// RasterFormat is the file format of a Raster's Data.
type RasterFormat uint8

// The formats.
const (
	PNG  RasterFormat = iota // grey, RGB or palette; at most 8 bits; not interlaced; no alpha or tRNS
	JPEG                     // grey, YCbCr, or CMYK as Adobe stores it
)

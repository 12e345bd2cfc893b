package picture

import (
	"bytes"
	"image"
	imagedraw "image/draw"
	"image/gif"
)

// readGIF reads the first frame.
func readGIF(data []byte) (bitmap, error) {
	config, err := gif.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return bitmap{}, err
	}
	if err := checkSize(config.Width, config.Height); err != nil {
		return bitmap{}, err
	}
	frame, err := gif.Decode(bytes.NewReader(data))
	if err != nil {
		return bitmap{}, err
	}
	if screen := image.Rect(0, 0, config.Width, config.Height); frame.Bounds() != screen {
		frame = onCanvas(screen, frame, frame.Bounds().Min)
	}
	return bitmap{raster: losslessRaster(frame)}, nil
}

// onCanvas places a frame that covers only a part of its animation on a clear background.
func onCanvas(canvas image.Rectangle, frame image.Image, at image.Point) image.Image {
	whole := image.NewNRGBA(canvas)
	bounds := frame.Bounds()
	imagedraw.Draw(whole, bounds.Sub(bounds.Min).Add(at), frame, bounds.Min, imagedraw.Src)
	return whole
}

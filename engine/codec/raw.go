package codec

import (
	"errors"

	"pixelwave/engine/codec/internal/raw"
	"pixelwave/engine/codec/internal/tiff"
)

// RawLayout says how a headerless file is read. A side that is 0 follows from
// the file's length, and if both are 0 they are guessed.
type RawLayout struct {
	Rows, Cols int
	// Samples is one of the IDs from [RawSamples]. With a side given, "" is 8-bit grey.
	Samples string
}

// RawSamples lists the kinds of pixel in a headerless file, with a label for each.
func RawSamples() (ids, labels []string) {
	for _, kind := range raw.Kinds {
		ids, labels = append(ids, kind.ID), append(labels, kind.Label)
	}
	return ids, labels
}

// isHeaderless judges a file that its content did not open. A camera's .raw
// file is a TIFF inside, and is not meant.
func isHeaderless(data []byte, name string, err error) bool {
	if name == "" {
		return errors.Is(err, errUnknown) && raw.IsSquare(data)
	}
	return raw.IsNamed(name) && !tiff.Is(data) && !hasAt(data, 0, "IIU\x00")
}

func decodeRaw(data []byte, options Options) (*Decoded, error) {
	p, layout, err := raw.Read(data, options.Name, raw.Layout(options.Raw))
	if err != nil {
		return nil, explain(err, "raw")
	}
	decoded, err := finish(p, "raw", options.part(0, 1))
	if err == nil {
		decoded.Raw = RawLayout(layout)
	}
	return decoded, err
}

package figure

import "pixelwave/engine/raster"

// WholeFile follows a picture's name to ask for its [File].
const WholeFile = "#whole"

// File is a picture as its file holds it: at full size, and with its true values.
type File struct {
	Image *raster.Image
	// Unscaled is set where the samples have no white of their own, and may even be NaN.
	Unscaled bool
	// Format is the file's format as people write it, if that is known.
	Format string
	// Quantization holds a JPEG's steps for brightness.
	Quantization []int
}

// Host is what a page gives its figures beyond their pictures. Either may be nil.
type Host struct {
	// File returns what is known of the picture that was given under a name.
	File func(name string) File
	// Progress hears how much of a long run is done, from 0 to 1.
	Progress func(done float64)
}

// Attach gives the session's figure a host.
func (s *Session) Attach(host Host) { s.in.host = host }

// File returns the picture unreduced and unconverted. It is fetched only when asked for.
func (p Picture) File(in *Input) File {
	if p.IsSample(in) || in.host.File == nil {
		return File{Image: p.Get(in)}
	}
	name := in.values[p.nameKey()].(string) + WholeFile
	if _, err := in.pictures(name); err != nil {
		panic(unavailable{err})
	}
	return in.host.File(name)
}

// Progress tells the student how much of a long run is done, from 0 to 1.
func (in *Input) Progress(done float64) {
	if in.host.Progress != nil {
		in.host.Progress(done)
	}
}

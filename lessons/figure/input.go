package figure

import (
	"fmt"
	"slices"

	"pixelwave/engine/raster"
)

// Input gives a running figure its controls' values, through each control's
// Get method, and keeps what it may reuse from one run to the next.
type Input struct {
	values map[string]any
	// unread holds the sliders that the last run did not ask for.
	unread   map[string]bool
	memos    map[string]memo
	pictures func(name string) (*raster.Image, error)
	host     Host

	hurry   hurry
	buffers []buffer
	lent    int
	// steps holds, for this run's enlarged drafts, the side of their blocks.
	steps map[*raster.Image]int
}

// buffer is the memory of a scratch image, and what [MemoInto] last made in it.
type buffer struct {
	pix     []float32
	kept    memo
	isDraft bool
}

type memo struct {
	keys  []any
	value any
}

func valueOf[T any](in *Input, s setting) T {
	value, ok := in.values[s.key()].(T)
	delete(in.unread, s.key())
	if !ok {
		panic(fmt.Sprintf("the control %q is not among the figure's Controls", s.key()))
	}
	return value
}

// Memo returns compute's result, and runs it again only when one of the keys,
// which must be comparable, differs from the last call under this name. An
// image kept this way is also not drawn again.
func Memo[T any](in *Input, name string, compute func() T, keys ...any) T {
	wasDraft := in.hurry.taken
	if kept, ok := in.memos[name]; ok && !wasDraft && slices.Equal(kept.keys, keys) {
		return kept.value.(T)
	}
	if kept, ok := in.hurry.memos[name]; ok && slices.Equal(kept.keys, keys) && in.Hurried() {
		return kept.value.(T)
	}
	if !wasDraft {
		delete(in.memos, name) // frees the old value while the new one is made
	}
	value := compute()
	if in.hurry.taken {
		in.hurry.memos[name] = memo{keys, value}
	} else {
		in.memos[name] = memo{keys, value}
	}
	return value
}

// Scratch returns an image for this run to overwrite, so that dragging a slider
// allocates no pixels. It holds leftovers, and the next run takes it back: never
// keep it in a [Memo].
func (in *Input) Scratch(rows, cols, channels, top int) *raster.Image {
	if in.lent == len(in.buffers) {
		in.buffers = append(in.buffers, buffer{})
	}
	b, n := &in.buffers[in.lent], rows*cols*channels
	in.lent++
	if b.kept = (memo{}); cap(b.pix) < n {
		b.pix = make([]float32, n)
	}
	return &raster.Image{Rows: rows, Cols: cols, Channels: channels, Max: top, Pix: b.pix[:n]}
}

// MemoInto is [Memo] for a stage that overwrites a [Input.Scratch] image shaped
// like f: it allocates no pixels when its keys change, and does nothing when
// they do not. The keys must tell it from the figure's other such stages.
func MemoInto[T any](in *Input, f *raster.Image, compute func(dst *raster.Image) T, keys ...any) T {
	slot := in.lent
	if slot < len(in.buffers) {
		if b := in.buffers[slot]; b.kept.value != nil && slices.Equal(b.kept.keys, keys) && (!b.isDraft || in.Hurried()) {
			in.lent++
			return b.kept.value.(T)
		}
	}
	value := compute(in.Scratch(f.Rows, f.Cols, f.Channels, f.Max))
	in.buffers[slot].kept, in.buffers[slot].isDraft = memo{keys, value}, in.hurry.taken
	return value
}

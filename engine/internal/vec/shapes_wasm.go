//go:build go1.27

package vec

// The kernels of runs_wasm.s and ridge_wasm.s.

//go:noescape
func aboveSIMD(dst []uint64, src []float32, t float32)

//go:noescape
func stepSIMD(dst, src []float32, t, low, high float32)

//go:noescape
func joinSIMD(parent []int32, contacts uint64, upper, lower Starts)

//go:noescape
func numberSetsSIMD(parent []int32) int

//go:noescape
func paintRunsSIMD(dst []float32, word uint64, runs Starts, values []int32)

//go:noescape
func countSIMD(dst []int32)

//go:noescape
func ridgeSIMD(dst []float32, s *Slope, snap, tie float32)

//go:build go1.27

package vec64

// Each kernel returns how many numbers of x it has done. Its other slice must be
// at least as long.

func squaredDistanceSIMD(x, y []float64, center, plus float64) int
func affineSIMD(x []float64, k, b float64) int
func addSIMD(x, y []float64) int
func mulSIMD(x, y []float64) int
func divSIMD(x, y []float64) int
func oneOverOnePlusSIMD(x []float64) int
func sqrtSIMD(x []float64) int
func withinSIMD(x []float64, limit float64) int
func expSIMD(x []float64) int
func logSIMD(x []float64) int
func narrowSIMD(x []float64, y []float32, negligible float64) int
func widenSIMD(x []float64, y []float32) int
func subSIMD(x, y []float64) int
func minSIMD(x, y []float64) int
func maxSIMD(x, y []float64) int
func lessSIMD(x, y []float64) int
func atMostSIMD(x, y []float64) int
func equalSIMD(x, y []float64) int
func absSIMD(x []float64) int
func floorSIMD(x []float64) int
func pickSIMD(x, y, z []float64) int

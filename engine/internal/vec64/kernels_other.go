//go:build !(wasm && go1.27)

package vec64

// Without kernels, the plain loops do everything.

func squaredDistanceSIMD(_, _ []float64, _, _ float64) int { return 0 }
func affineSIMD(_ []float64, _, _ float64) int             { return 0 }
func addSIMD(_, _ []float64) int                           { return 0 }
func mulSIMD(_, _ []float64) int                           { return 0 }
func divSIMD(_, _ []float64) int                           { return 0 }
func oneOverOnePlusSIMD([]float64) int                     { return 0 }
func sqrtSIMD([]float64) int                               { return 0 }
func withinSIMD([]float64, float64) int                    { return 0 }
func expSIMD([]float64) int                                { return 0 }
func logSIMD([]float64) int                                { return 0 }
func narrowSIMD([]float64, []float32, float64) int         { return 0 }
func widenSIMD([]float64, []float32) int                   { return 0 }
func subSIMD(_, _ []float64) int                           { return 0 }
func minSIMD(_, _ []float64) int                           { return 0 }
func maxSIMD(_, _ []float64) int                           { return 0 }
func lessSIMD(_, _ []float64) int                          { return 0 }
func atMostSIMD(_, _ []float64) int                        { return 0 }
func equalSIMD(_, _ []float64) int                         { return 0 }
func absSIMD([]float64) int                                { return 0 }
func floorSIMD([]float64) int                              { return 0 }
func pickSIMD(_, _, _ []float64) int                       { return 0 }

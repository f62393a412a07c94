package main

// enhancement marks the lessons that make a course on image enhancement alone.
// Beside each are its core exercises and challenges. They have a score of their
// own, and a worksheet's link draws on them if it names none. Students hold such
// scores and teachers such links, so these lists must not change.
var enhancement = map[string][]string{
	"pixels":               {"coordinates", "clip-or-rescale"},
	"bit-depth":            {"count-levels", "bit-planes"},
	"intensity":            {"point-transforms", "name-curve"},
	"contrast":             {"stretch", "slicing"},
	"equalization":         {"equalize-table", "pair-histograms"},
	"matching":             {"trace-level", "match-table"},
	"local-histograms":     {"local-equalize", "sliding-window"},
	"convolution":          {"convolve-row", "kernel-at-border", "mask-response"},
	"smoothing":            {"weighted-mean", "gaussian-kernel"},
	"median":               {"median", "name-spatial-filter"},
	"averaging":            {"noise-after-averaging", "frames-needed"},
	"gradients":            {"sobel", "name-gradient"},
	"laplacian":            {"differences", "laplacian"},
	"unsharp":              {"unsharp", "highboost"},
	"waves":                {"pair-spectra", "magnitude-and-phase"},
	"dft-4x4":              {"dc-term", "dft-coefficient"},
	"centering":            {"dc-position", "checkerboard"},
	"dft-properties":       {"conjugate-symmetry", "shift-theorem"},
	"convolution-theorem":  {"circular-convolution", "padding-needed"},
	"filtering-steps":      {"padded-grid", "filter-by-hand"},
	"lowpass":              {"lowpass-gain", "name-lowpass"},
	"highpass":             {"highpass-gain", "name-pass"},
	"frequency-sharpening": {"emphasis-gain", "laplacian-gain"},
	"band-filters":         {"band-gain", "name-transfer"},
	"notch":                {"notch-mirror", "notch-for-stripes"},
	"color-spaces":         {"rgb-to-hsb", "inks-and-gray"},
	"color-processing":     {"color-balance", "color-slice"},
	"choosing":             {"choose-remedy", "psnr", "specks", "gloom", "snow", "hum", "soft", "ripples", "wreck"},
	"workbench":            {"chain-order"},
}

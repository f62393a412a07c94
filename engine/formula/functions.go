package formula

import "slices"

// Entry describes one of the language's own names, for a reference or an editor.
type Entry struct {
	Name string
	// Params lists a function's parameters, with a default after "=". It is empty for a value.
	Params  string
	Summary string
}

// The tables are arrays of constants, so a program that does not use them does not hold them.
var (
	knownNames = [...]Entry{
		{"top", "", "The level of white, L − 1."},
		{"M", "", "The number of rows of f."},
		{"N", "", "The number of columns of f."},
		{"x", "", "The row of each pixel, from 0."},
		{"y", "", "The column of each pixel, from 0."},
		{"u", "", "The row of each bin, from 0: the same as x."},
		{"v", "", "The column of each bin, from 0: the same as y."},
		{"P", "", "The number of rows of the grid."},
		{"Q", "", "The number of columns of the grid."},
		{"D", "", "The distance from the centre of the grid."},
		{"pi", "", "π = 3.14159…"},
		{"e", "", "The base of the natural logarithm, 2.71828…"},
		{"j", "", "The imaginary unit, √−1."},
	}
	pixelFunctions = [...]Entry{
		{"abs", "f", "The magnitude |f|."},
		{"sqrt", "f", "The square root."},
		{"exp", "f", "e to the power f."},
		{"log", "f", "The natural logarithm."},
		{"log2", "f", "The logarithm to base 2."},
		{"log10", "f", "The logarithm to base 10."},
		{"sin", "f", "The sine of an angle in radians."},
		{"cos", "f", "The cosine of an angle in radians."},
		{"tan", "f", "The tangent of an angle in radians."},
		{"atan2", "b, a", "The angle of a + jb, from −π to π."},
		{"floor", "f", "The whole number at or below f."},
		{"round", "f", "The nearest whole number; halves go up."},
		{"where", "condition, a, b", "a where the condition holds, and b elsewhere."},
		{"real", "F", "The real part."},
		{"imag", "F", "The imaginary part."},
		{"angle", "F", "The phase, from −π to π."},
		{"conj", "F", "The complex conjugate."},
		{"min", "a, b=", "The smaller of two values, or the smallest sample of one image."},
		{"max", "a, b=", "The larger of two values, or the largest sample of one image."},
	}
	imageFunctions = [...]Entry{
		{"sum", "f", "The sum of all samples."},
		{"mean", "f", "The mean of all samples."},
		{"std", "f", "The standard deviation of all samples, dividing by their number."},
		{"dft", "f", "The discrete Fourier transform, with DC at (0, 0)."},
		{"idft", "F", "The inverse transform, which is complex."},
		{"pad", "f", "f with zeros below it and to its right, to twice the size."},
		{"filter", `f, H, pad="zero"`, "Pads f, multiplies its centred spectrum by H, transforms back and crops."},
		{"channel", "f, i", "One channel: 0 is red, 1 is green and 2 is blue."},
		{"merge", "r, g, b", "The colour image with these three channels."},
	}
)

// KnownNames returns the names that have a value in every formula.
func KnownNames() []Entry { return slices.Clone(knownNames[:]) }

// PixelFunctions returns the functions that work on each pixel by itself.
func PixelFunctions() []Entry { return slices.Clone(pixelFunctions[:]) }

// ImageFunctions returns the functions that take an image as a whole.
func ImageFunctions() []Entry { return slices.Clone(imageFunctions[:]) }

// Paddings returns the choices for the parameter pad of filter.
func Paddings() []string { return []string{"zero", "replicate", "mirror", "reflect", "wrap", "none"} }

func lookUp(name string, tables ...[]Entry) (Entry, bool) {
	for _, table := range tables {
		for _, entry := range table {
			if entry.Name == name {
				return entry, true
			}
		}
	}
	return Entry{}, false
}

// foreignNames pairs functions of NumPy and MATLAB with what is written here.
var foreignNames = [...][2]string{
	{"fft", "dft"}, {"fft2", "dft"}, {"ifft", "idft"}, {"ifft2", "idft"}, {"ln", "log"}, {"arctan2", "atan2"},
	{"conv2", "convolve"}, {"imfilter", "correlate"}, {"filter2", "correlate"}, {"medfilt2", "median"},
	{"imgaussfilt", "gaussian"}, {"histeq", "equalize"}, {"rgb2gray", "gray"}, {"grey", "gray"},
	{"imresize", "resize"}, {"imrotate", "rotate"}, {"if", "where"}, {"Re", "real"}, {"Im", "imag"},
}

// foreignAdvice says what stands in place of a function that has no other name here.
func foreignAdvice(name string) string {
	switch name {
	case "fftshift", "ifftshift":
		return "To centre a spectrum, multiply the image before the transform: dft(f * (-1)^(x+y))."
	case "mod", "rem":
		return "Write a remainder as a % b."
	case "pow", "power":
		return "Write a power as a^b."
	case "double", "float", "im2double":
		return "Samples are already real numbers from 0 to top, so they need no conversion."
	case "size", "shape":
		return "The rows and columns of f are M and N."
	case "ceil":
		return "Write -floor(-a) to round up."
	}
	return ""
}

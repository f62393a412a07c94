// Package generators holds the exercises of the course, a file to a topic.
//
// What a generator draws for a seed is a promise: links and printed worksheets
// depend on it. Rewording is safe, but a change to the draws, or to the mistakes
// that decide a redraw, needs a new ID.
package generators

import "pixelwave/lessons/practice/internal/problem"

// ByLesson gives the exercises that end each lesson.
var ByLesson = map[string][]problem.Generator{
	"pixels":    {coordinates, clipOrRescale},
	"bit-depth": {countLevels, bitPlanes},

	"resampling": {bilinearValue, resizeRow},
	"geometry":   {combineTransforms, findSource},
	"arithmetic": {eightBitSums, combineMasks, imageStatistics},

	"intensity": {pointTransforms, nameCurve},
	"contrast":  {stretch, slicing},

	"equalization":     {equalizeTable, pairHistograms},
	"matching":         {traceLevel, matchTable},
	"local-histograms": {localEqualize, slidingWindow, clipHistogram},

	"convolution": {convolveRow, kernelAtBorder, maskResponse},
	"smoothing":   {weightedMean, gaussianKernel},
	"median":      {median, nameSpatialFilter},
	"averaging":   {noiseAfterAveraging, framesNeeded},
	"gradients":   {sobel, nameGradient},
	"laplacian":   {differences, laplacian},
	"unsharp":     {unsharp, highboost},

	"waves":               {pairSpectra, magnitudeAndPhase},
	"sampling":            {samplingBoxTransform, samplingAliases, samplingBetween},
	"dft-4x4":             {dcTerm, dftCoefficient},
	"centering":           {dcPosition, checkerboard},
	"dft-properties":      {conjugateSymmetry, shiftTheorem},
	"convolution-theorem": {circularConvolution, paddingNeeded},
	"filtering-steps":     {paddedGrid, filterByHand},
	"fft":                 {fftOfFour, fftWork},

	"lowpass":              {lowpassGain, nameLowpass},
	"highpass":             {highpassGain, namePass},
	"frequency-sharpening": {emphasisGain, laplacianGain},
	"band-filters":         {bandGain, nameTransfer},
	"notch":                {notchMirror, notchForStripes},
	"homomorphic":          {homomorphicGain, homomorphicRatios},

	"noise":      {nameNoise, noiseMoments, patchStatistics},
	"denoising":  {windowMeans, orderFilters, adaptiveMeanPixel},
	"deblurring": {motionZeros, wienerGain},

	"color-spaces":     {rgbToHSB, inksAndGray, rgbToHSI},
	"color-processing": {colorBalance, colorSlice},
	"pseudocolor":      {mapColor, ditherBlock, diffuseRow},

	"coding": {huffmanByHand, runLengths, decodePrediction},
	"jpeg":   {flatBlockDC, quantizeAndZigzag},

	"morphology":   {erodeAndDilate, openAndClose},
	"components":   {pixelDistances, countComponents},
	"thresholding": {iterateThreshold, otsuByHand},
	"edges":        {suppressPixel, hysteresisRow, houghVote},

	"choosing":  {chooseRemedy, psnr},
	"workbench": {chainOrder},
}

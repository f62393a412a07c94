package compression

import (
	"math/bits"
	"strconv"
	"strings"

	"pixelwave/engine/raster"
)

// Zigzag returns the places 8u + v of a block in the order in which JPEG writes
// them: along each diagonal in turn, from low frequencies to high ones.
func Zigzag() (order [Side * Side]int) {
	next := 0
	for diagonal := range 2*Side - 1 {
		for i := max(diagonal-Side+1, 0); i <= min(diagonal, Side-1); i++ {
			u := i
			if diagonal%2 == 0 {
				u = diagonal - i
			}
			order[next] = u*Side + diagonal - u
			next++
		}
	}
	return order
}

// Word is one item of a coded block (ITU-T T.81, F.1.2): a Value after a Run of
// zeros. The first is the DC coefficient less that of the block before. A later
// Value of 0 is the sixteenth zero in a row, or with no Run the end of the block.
type Word struct {
	Run, Value int
	code       code
}

// Code returns the Huffman code word for the run and the value's number of bits.
func (w Word) Code() string { return binary(w.code.word, w.code.length) }

// Digits returns the bits of the value that follow the code word; a negative one has them inverted.
func (w Word) Digits() string {
	n := size(w.Value)
	if w.Value < 0 {
		return binary(w.Value+1<<n-1, n)
	}
	return binary(w.Value, n)
}

func size(value int) int { return bits.Len(uint(max(value, -value))) }

func binary(value, length int) string { return strconv.FormatInt(int64(1<<length|value), 2)[1:] }

type code struct{ word, length int }

// codesFor numbers the symbols in order, given how many have each length from 1 (T.81, annex C).
func codesFor(counts []int, symbols string) (codes [256]code) {
	word := 0
	for i, count := range counts {
		for _, symbol := range []byte(symbols[:count]) {
			codes[symbol] = code{word, i + 1}
			word++
		}
		symbols, word = symbols[count:], 2*word
	}
	return codes
}

// coder holds the usual luminance codes, of T.81's tables K.3 and K.5.
type coder struct {
	dc, ac  [256]code
	offsets [Side * Side]int
}

func newCoder(cols int) *coder {
	// An AC symbol is 16·run + size. Those that are not listed have 16 bits, in rising order.
	const short = "\x01\x02\x03\x00\x04\x11\x05\x12\x21\x31\x41\x06\x13\x51\x61\x07\x22\x71\x14" +
		"\x32\x81\x91\xa1\x08\x23\x42\xb1\xc1\x15\x52\xd1\xf0\x24\x33\x62\x72\x82"
	symbols := []byte(short)
	for symbol := range 256 {
		if n := symbol % 16; n >= 1 && n <= 10 && strings.IndexByte(short, byte(symbol)) < 0 {
			symbols = append(symbols, byte(symbol))
		}
	}
	c := &coder{
		dc: codesFor([]int{0, 1, 5, 1, 1, 1, 1, 1, 1}, "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b"),
		ac: codesFor([]int{0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125}, string(symbols)),
	}
	for i, place := range Zigzag() {
		c.offsets[i] = place/Side*cols + place%Side
	}
	return c
}

// appendWords codes the block that starts at block[0].
func (c *coder) appendWords(words []Word, block []float32, previousDC int) []Word {
	difference := int(block[0]) - previousDC
	words = append(words, Word{0, difference, c.dc[size(difference)]})
	run := 0
	for _, offset := range c.offsets[1:] {
		if block[offset] == 0 {
			run++
			continue
		}
		for ; run > 15; run -= 16 {
			words = append(words, Word{15, 0, c.ac[0xf0]})
		}
		value := int(block[offset])
		words, run = append(words, Word{run, value, c.ac[16*run+size(value)]}), 0
	}
	if run > 0 {
		words = append(words, Word{0, 0, c.ac[0]})
	}
	return words
}

// EachBlock visits the words of each block of a quantized picture, in the order
// of the file. The slice is used again for the next block.
func EachBlock(quantized *raster.Image, visit func(words []Word)) {
	c, previousDC := newCoder(quantized.Cols), 0
	var words []Word
	for x := 0; x < quantized.Rows; x += Side {
		for y := 0; y < quantized.Cols; y += Side {
			block := quantized.Pix[x*quantized.Cols+y:]
			words = c.appendWords(words[:0], block, previousDC)
			previousDC = int(block[0])
			visit(words)
		}
	}
}

// CodedBits returns the exact length of a quantized picture's words. A file adds
// a header of about 330 bytes, and a zero after each byte that is 255.
func CodedBits(quantized *raster.Image) (total int) {
	EachBlock(quantized, func(words []Word) {
		for i := range words {
			total += words[i].code.length + size(words[i].Value)
		}
	})
	return total
}

package codec

import "bytes"

// Quantization returns the 64 steps, row by row, to which a JPEG file rounds the
// DCT of its brightness. It returns nil for any other file.
func Quantization(data []byte) []int {
	const defineTables, startOfScan = 0xdb, 0xda
	data, isJPEG := bytes.CutPrefix(data, []byte{0xff, 0xd8})
	for isJPEG && len(data) >= 4 && data[0] == 0xff && data[1] != startOfScan {
		end := 2 + int(data[2])<<8 + int(data[3])
		if data[1] == 0xff { // padding
			end = 1
		} else if end < 4 || end > len(data) {
			return nil
		} else if data[1] == defineTables {
			if steps := firstTable(data[4:end]); steps != nil {
				return steps
			}
		}
		data = data[end:]
	}
	return nil
}

// firstTable finds table 0 in a segment. Each table follows a byte that holds
// its precision and its number, and is in zigzag order (ITU-T T.81, B.2.4.1).
func firstTable(segment []byte) []int {
	for len(segment) > 0 {
		width, number := 1+int(segment[0]>>4), segment[0]&15
		if width > 2 || len(segment) < 1+64*width {
			return nil
		}
		table := segment[1 : 1+64*width]
		if segment = segment[1+64*width:]; number != 0 {
			continue
		}
		steps := make([]int, 64)
		for diagonal := range 15 {
			for i := max(diagonal-7, 0); i <= min(diagonal, 7); i++ {
				row := i
				if diagonal%2 == 0 {
					row = diagonal - i
				}
				for _, b := range table[:width] {
					steps[7*row+diagonal] = steps[7*row+diagonal]<<8 | int(b)
				}
				table = table[width:]
			}
		}
		return steps
	}
	return nil
}

package standard

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image/png"
	"slices"

	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/codec/internal/tiff"
)

// PNG opens a PNG file at its full depth.
func PNG(data []byte, progress func(done float64)) (*picture.Picture, error) {
	data, damaged, ended := mendPNG(data)
	img, _, err := decoder{png.DecodeConfig, png.Decode}.image(data, progress)
	if err != nil && !ended && !errors.As(err, new(picture.Refusal)) {
		return nil, picture.ErrCutOff
	} else if err != nil {
		return nil, err
	}
	p := picture.FromImage(img)
	if !ended {
		p.Notice(picture.NoticeNoEnd)
	}
	if damaged != "" {
		p.Notice("The file’s %q chunk is damaged and was left out. It holds no pixels.", damaged)
	}
	const grayType = 0
	if header := pngChunk(data, "IHDR"); len(header) > 9 && header[8] < 8 && header[9] == grayType {
		p.NoticeWidened(int(header[8]))
	}
	if pngChunk(data, "acTL") != nil {
		p.Notice(picture.NoticeAnimated)
	}
	p.Orientation = tiff.Orientation(pngChunk(data, "eXIf"))
	return p, nil
}

// The sizes of what starts a file, and of a chunk's length, name and checksum.
const signature, framing = 8, 12

// mendPNG drops the optional chunks whose checksums are wrong, naming the last,
// and gives the file a sound end. A sound file is not copied.
func mendPNG(data []byte) (mended []byte, damaged string, ended bool) {
	const end = "\x00\x00\x00\x00IEND\xae\x42\x60\x82"
	from, at := 0, signature
	for len(data)-at >= framing {
		size, name := int(binary.BigEndian.Uint32(data[at:])), string(data[at+4:at+8])
		if ended = name == "IEND"; ended || size > len(data)-at-framing {
			break
		}
		next := at + framing + size
		if isOptional := name[0] >= 'a'; isOptional && crc32.ChecksumIEEE(data[at+4:next-4]) != binary.BigEndian.Uint32(data[next-4:]) {
			mended, from, damaged = append(mended, data[from:at]...), next, name
		}
		at = next
	}
	if ended && from == 0 && string(data[at:at+framing]) == end {
		return data, "", true
	}
	return slices.Concat(mended, data[from:at], []byte(end)), damaged, ended
}

// pngChunk returns the content of the first chunk with that name, or nil.
func pngChunk(data []byte, name string) []byte {
	for data = data[signature:]; len(data) >= framing; {
		size := int(binary.BigEndian.Uint32(data))
		if size > len(data)-framing {
			break
		}
		if string(data[4:8]) == name {
			return data[8 : 8+size]
		}
		data = data[framing+size:]
	}
	return nil
}

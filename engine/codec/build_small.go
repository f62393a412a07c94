//go:build part && together

package codec

// The part of the wasm that links every operation has no room for the other
// decoders. The page hands their files to the whole engine.
const photographsOnly = true

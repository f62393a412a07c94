//go:build !(part && together)

package codec

const photographsOnly = false

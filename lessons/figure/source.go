package figure

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// longestSource is far above what a formula may have, so that one which is too
// long still reaches the editor, to be refused there with its text intact.
const longestSource = 200_000

// Source is the text of a formula, which the student types. Any text is a valid
// setting: what is wrong with it is for the figure to say.
type Source struct {
	ID, Label string
	Default   string
	When      Condition
}

// Get returns the text.
func (s Source) Get(in *Input) string { return valueOf[string](in, s) }

func (s Source) control()        {}
func (s Source) key() string     { return s.ID }
func (s Source) initial() string { return s.Default }

func (s Source) parse(text string) (any, string, error) {
	if len(text) > longestSource {
		return nil, "", errors.New("it is far too long for a formula")
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text) // as a text box does
	return text, text, nil
}

// escapeText writes the characters that separate a chain's parts as a URL does.
func escapeText(text string) string {
	var escaped strings.Builder
	for _, b := range []byte(text) {
		if b <= ' ' || b >= '~' || b == ':' || b == '%' {
			fmt.Fprintf(&escaped, "%%%02X", b)
		} else {
			escaped.WriteByte(b)
		}
	}
	return escaped.String()
}

// unescapeText leaves a % that starts no escape as it is, since it is also an operator.
func unescapeText(escaped string) string {
	var text strings.Builder
	for i := 0; i < len(escaped); i++ {
		b := escaped[i]
		if b == '%' && i+2 < len(escaped) {
			if code, err := strconv.ParseUint(escaped[i+1:i+3], 16, 8); err == nil {
				b, i = byte(code), i+2
			}
		}
		text.WriteByte(b)
	}
	return strings.ToValidUTF8(text.String(), "\uFFFD")
}

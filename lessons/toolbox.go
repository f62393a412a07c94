//go:build !part || together

package lessons

import (
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
)

// These link every operation, so only a part whose chapters edit chains has them.
func init() {
	calls["toolbox"] = typed((*Lab).toolbox)
	calls["readChain"] = typed((*Lab).readChain)
	calls["joinChain"] = typed((*Lab).joinChain)
}

// toolbox lists the operations that a chain's editor offers, for pictures whose white is Top.
func (l *Lab) toolbox(request struct{ Top int }) ([]chain.Tool, error) {
	return chain.Toolbox(request.Top), nil
}

// editedChain is one chain in both its forms.
type editedChain struct {
	Text  string
	Steps []figure.EditedStep
}

func (l *Lab) readChain(request struct{ Text string }) (editedChain, error) {
	steps, err := figure.ReadChain(request.Text)
	return editedChain{request.Text, steps}, err
}

func (l *Lab) joinChain(request struct{ Steps []figure.EditedStep }) (editedChain, error) {
	text, err := figure.JoinChain(request.Steps)
	if err != nil {
		return editedChain{}, err
	}
	return l.readChain(struct{ Text string }{text})
}

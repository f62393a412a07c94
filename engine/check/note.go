package check

import "fmt"

// The costs rank explanations, and the cheapest that reproduces the image wins.
// Several conventions are likelier than one mistake. An exact fit with a mistake
// is likelier than a loose one without, so γ = 0.51 is not taken for rounding.
const (
	truncationCost = 8
	conventionCost = 10
	mistakeCost    = 45
	looseCost      = 85
	// gradedCost is for differences as large as a graded tolerance allows.
	gradedCost = 35
	// mostCost is where an explanation has so many parts that it may fit by chance.
	mostCost = 170
)

// A note is a finding that has not been written out yet, with its cost.
type note struct {
	cause  string
	kind   Kind
	cost   float64
	format string
	values []any
	fix    fix
	// setting labels the button, where the chain itself can be set to match.
	setting string
	// hides is set where the cause has destroyed what would show whether the method is right.
	hides bool
}

// A fix is a line of code in each language.
type fix struct{ python, matlab string }

func convention(cause, format string, values ...any) note {
	return note{cause: cause, kind: Convention, cost: conventionCost, format: format, values: values}
}

func saving(cause string, how fix, format string, values ...any) note {
	return note{cause: cause, kind: Saving, cost: conventionCost, format: format, values: values, fix: how}
}

func mistake(cause string, how fix, format string, values ...any) note {
	return note{cause: cause, kind: Mistake, cost: mistakeCost, format: format, values: values, fix: how}
}

func (n note) costing(cost float64) note {
	n.cost = cost
	return n
}

func (n note) setBy(format string, values ...any) note {
	n.setting = fmt.Sprintf(format, values...)
	return n
}

func (n note) finding() Finding {
	values := make([]any, len(n.values))
	for i, value := range n.values {
		values[i] = value
		if v, ok := value.(float64); ok {
			values[i] = number(v)
		}
	}
	return Finding{
		Cause: n.cause, Kind: n.kind, Text: fmt.Sprintf(n.format, values...),
		Python: n.fix.python, MATLAB: n.fix.matlab, Setting: n.setting,
	}
}

func costOf(notes []note) (cost float64) {
	for _, n := range notes {
		cost += n.cost
	}
	return cost
}

func hasMistake(notes []note) bool {
	for _, n := range notes {
		if n.kind == Mistake {
			return true
		}
	}
	return false
}

// The fixes that several notes share.
var (
	saveSamples = fix{`cv2.imwrite("out.png", np.clip(np.round(g), 0, 255).astype(np.uint8))`, `imwrite(uint8(g), 'out.png')`}
	useFloats   = fix{
		"f = f.astype(float)  # and only at the end: np.clip(np.round(g), 0, 255).astype(np.uint8)",
		"f = double(f);  % and only at the end: uint8(g)",
	}
	keepSign     = fix{"Leave out np.abs or cv2.convertScaleAbs. After ifft2, use np.real(g).", "Leave out abs. After ifft2, use real(g)."}
	orderAsRGB   = fix{"f = cv2.cvtColor(f, cv2.COLOR_BGR2RGB)  # after cv2.imread; convert back before cv2.imwrite", "f = f(:, :, [3 2 1]);"}
	keepUpright  = fix{"g[x, y] is row x and column y, and g.shape is (rows, columns).", "g(x, y) is row x and column y, and size(g) is [rows columns]."}
	centreWindow = fix{
		"window = p[x:x + n, y:y + n]  # p = np.pad(f, n // 2)",
		"window = p(x:x + n - 1, y:y + n - 1);  % p = padarray(f, [1 1] * floor(n / 2))",
	}
)

func cropping(x, y, rows, cols int) fix {
	return fix{fmt.Sprintf("g = g[%d:%d, %d:%d]", x, x+rows, y, y+cols), fmt.Sprintf("g = g(%d:%d, %d:%d, :);", x+1, x+rows, y+1, y+cols)}
}

package figure

// Verdict judges a student's work. Its texts are plain, without marks.
type Verdict struct {
	// Outcome is "right", "wrong" or "unknown".
	Outcome  string
	Headline string
	Findings []Finding
	Remarks  []string
}

// Finding is one reason for a [Verdict].
type Finding struct {
	// Label names its kind in a word or two.
	Label, Text string
	Fixes       []Fix
	// Button, unless it is empty, labels a button that applies Set.
	Button string
	Set    Settings
	// Link, unless it is empty, is the address of a figure that explains it.
	Link, LinkLabel string
}

// Fix is what to write in one language.
type Fix struct{ Language, Code string }

func (Verdict) content() {}

//go:build !js

package ops

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the generated part of docs/operations.md")

const generated = "<!-- The rest is written from the table by: go test ./engine/ops -run Reference -update -->\n"

func TestReferencePageIsCurrent(t *testing.T) {
	const path = "../../docs/operations.md"
	page, err := os.ReadFile(path)
	check(t, err)
	prose, _, _ := strings.Cut(string(page), generated)
	want := prose + generated + groupLinks() + limitsSection() + operationSections()
	if *update {
		check(t, os.WriteFile(path, []byte(want), 0o600))
	} else if string(page) != want {
		t.Error("docs/operations.md is out of date; run: go test ./engine/ops -run Reference -update")
	}
}

func limitsSection() string {
	text := "\n## Limits\n\nA request past a limit is refused before any work is done. An image has width × height × channels samples.\n\n| What | Limit |\n|---|---|\n"
	for _, row := range [][2]string{
		{"Width and height", fmt.Sprintf("1 to %d each", maxSide)},
		{"Channels", "1, 3 or 4"},
		{"`max`", fmt.Sprintf("a whole number from 1 to %d", maxLevel)},
		{"Samples", fmt.Sprintf("%d, which is %d megapixels in colour", maxSamples, maxSamples/3_000_000)},
		{"Width × height, for the Frequency group and `noise-ring`", fmt.Sprintf("%d, such as 4096×4096", maxTransformPixels)},
		{"Window size, also one that follows from σ", fmt.Sprint(maxWindow)},
		{"Kernel", fmt.Sprintf("%d×%d", maxKernel, maxKernel)},
		{"Notch centres", fmt.Sprint(maxNotches)},
		{"Any number in a parameter", fmt.Sprintf("within ±%g; a positive one is at least %g", huge, tiny)},
		{"Any sample, in the image or the result", "finite as a 32-bit float: within ±3.4e38"},
	} {
		text += "| " + row[0] + " | " + row[1] + " |\n"
	}
	text += "\nWhere the work per sample grows with a parameter, the two together are limited too. The error gives the number of samples that the request allows. For example:\n\n| Request | Limit |\n|---|---|\n"
	for _, example := range workExamples {
		text += fmt.Sprintf("| %s | %.1f million samples |\n", example.request, maxWork/float64(example.work)/1e6)
	}
	return text
}

// workExample is a request and its work per sample.
type workExample struct {
	request string
	work    int
}

// workExamples are listed under the limits. A chapter's test file adds its own.
var workExamples = []workExample{
	{"`correlate` or `convolve` with a kernel of 101×101", 101 * 101},
	{"`median` or `local-equalize` of size 101", rankWork(101)},
	{"`directional` of size 501", directionalWork(501)},
	{"`notch` with 100 centres", 100 * notchWork},
}

func groupLinks() string {
	var links []string
	for i, op := range table {
		if i == 0 || op.Group != table[i-1].Group {
			links = append(links, fmt.Sprintf("[%s](#%s)", op.Group, strings.ToLower(op.Group)))
		}
	}
	return "\n## Groups\n\n" + strings.Join(links, ", ") + ".\n"
}

func operationSections() string {
	var text strings.Builder
	for i, op := range table {
		if i == 0 || op.Group != table[i-1].Group {
			fmt.Fprintf(&text, "\n## %s\n", op.Group)
		}
		fmt.Fprintf(&text, "\n### `%s`\n\n**%s.** %s", op.ID, op.Title, op.Summary)
		if op.Channels != nil {
			fmt.Fprintf(&text, " Takes %s channels.", strings.ReplaceAll(strings.Trim(fmt.Sprint(op.Channels), "[]"), " ", " or "))
		}
		text.WriteString("\n")
		if len(op.Params) > 0 {
			text.WriteString("\n| Parameter | Meaning | Values | Default |\n|---|---|---|---|\n")
		}
		for _, p := range op.Params {
			meaning := p.Label
			if p.When != (Condition{}) {
				meaning += fmt.Sprintf(", when `%s` is `%s`", p.When.Param, p.When.Is)
			}
			fmt.Fprintf(&text, "| `%s` | %s | %s | %s |\n", p.Name, meaning, valuesOf(p), defaultOf(p))
		}
	}
	return text.String()
}

func valuesOf(p Param) string {
	number := p.allowed()
	switch {
	case p.Max == huge && p.Min == tiny:
		number = "a positive number"
	case p.Max == huge && p.Min == 0:
		number = "a number from 0"
	case p.Max == huge:
		number = "any number"
	}
	length := ""
	if p.Length > 0 {
		length = fmt.Sprintf(" of %d", p.Length)
	}
	switch p.Kind {
	case Choice:
		return "`" + strings.Join(p.Choices, "`, `") + "`"
	case Boolean:
		return "`true`, `false`"
	case Text:
		return "text in the [language of formulas](formulas.md)"
	case List:
		return "a list" + length + ", each " + number
	case Matrix:
		return "a list of rows" + length + ", each entry " + number
	default:
		return number
	}
}

func defaultOf(p Param) string {
	switch {
	case p.Required:
		return "required"
	case p.Default == nil:
		return "`null`"
	}
	return fmt.Sprintf("`%v`", p.Default)
}

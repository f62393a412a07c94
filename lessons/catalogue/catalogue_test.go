package main

import (
	"encoding/json"
	"fmt"
	"html"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"testing"
)

func TestProseKeepsTeXAndQuotesReadouts(t *testing.T) {
	source := "A *b* $x_1 < y_2$ is {{f.n}}.\n\n::figure f\n\n```formula Sum\na_1 * b_1 * c\n```\n"
	text, err := renderProse(nil, source, map[string]string{"f.n": "<7>"})
	if err != nil {
		t.Fatal(err)
	}
	want := []block{
		{HTML: `<p>A <em>b</em> <span class="tex">x_1 &lt; y_2</span> is <span class="live" data-readout="f.n">&lt;7&gt;</span>.</p>` + "\n"},
		{Figure: "f"},
		{HTML: `<p><span class="tex-display">a_1 * b_1 * c</span></p>` + "\n"},
	}
	for i, got := range text.blocks {
		if got != want[i] {
			t.Errorf("block %d is %q, want %q", i, got, want[i])
		}
	}
	if len(text.blocks) != len(want) || len(text.formulas) != 1 || text.formulas[0].Name != "Sum" {
		t.Errorf("got %d blocks and the formulas %v", len(text.blocks), text.formulas)
	}
	if _, err := renderProse(nil, "{{f.missing}}", nil); err == nil {
		t.Error("an unknown readout was accepted")
	}
}

func TestFoldsNestAndTermsReachTheGlossary(t *testing.T) {
	source := "::: problem Find it\nGiven $$a\n= b$$\n\n::: answer\n- one\n:::\n\nMore.\n:::\n\nCutoff\n: Where $H$ falls.\n"
	text, err := renderProse(nil, source, nil)
	want := `<details class="fold"><summary><span class="eyebrow">Problem</span> Find it</summary>
<p>Given <span class="tex-display">a
= b</span></p>
<details class="fold"><summary><span class="eyebrow">Answer</span> </summary>
<ul>
<li>one</li>
</ul>
</details>
<p>More.</p>
</details>
<dl>`
	if err != nil || !strings.HasPrefix(text.blocks[0].HTML, want) {
		t.Errorf("got %v (%v)", text.blocks, err)
	}
	var terms glossary
	terms.add("b", text.definitions)
	terms.add("c", []definition{{"cutoff", "Again."}, {"Bin", "A sample."}})
	if got := fmt.Sprint(terms); got != `[{{Bin A sample.} [c]} {{Cutoff Where <span class="tex">H</span> falls.} [b c]}]` {
		t.Errorf("the glossary is %s", got)
	}
	for _, bad := range []string{"::: derivation Open\ntext", "::: aside\n:::", "::: answer\n::figure f\n:::"} {
		if _, err := renderProse(nil, bad, nil); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

var buildOnce = sync.OnceValues(func() (map[string][]byte, error) { return build("..", nil) })

func builtFiles(t *testing.T) map[string][]byte {
	t.Helper()
	files, err := buildOnce()
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// A careless rename can leave a Go name, such as kit.Picture, in what students read.
func TestNoPageShowsAGoName(t *testing.T) {
	files := builtFiles(t)
	goName := regexp.MustCompile(`\b[a-z]{3,}\.[A-Z][a-z]+`)
	for name, content := range files {
		if strings.HasSuffix(name, ".json") && goName.Match(content) {
			t.Errorf("%s shows the Go name %s", name, goName.Find(content))
		}
	}
}

func TestEveryLessonEndsInASummaryAndLinksSoundly(t *testing.T) {
	files := builtFiles(t)
	link := regexp.MustCompile(`href="#/([^"?]*)\??([^"]*)"`)
	for _, lesson := range taught.Lessons() {
		var page struct{ Blocks []block }
		if err := json.Unmarshal(files["assets/lessons/"+lesson.ID+".json"], &page); err != nil {
			t.Fatal(lesson.ID, err)
		}
		if !strings.Contains(page.Blocks[len(page.Blocks)-1].HTML, "<h2>Summary</h2>") {
			t.Errorf("%s does not end in a summary", lesson.ID)
		}
		for _, b := range page.Blocks {
			for _, found := range link.FindAllStringSubmatch(html.UnescapeString(b.HTML), -1) {
				if err := checkLink(found[1], found[2]); err != nil {
					t.Errorf("%s: %s: %v", lesson.ID, found[0], err)
				}
			}
		}
	}
}

func checkLink(id, query string) error {
	if id == "formulas" || id == "glossary" {
		return nil
	}
	lesson, err := taught.Page(id)
	if err != nil {
		return err
	}
	settings, err := url.ParseQuery(strings.ReplaceAll(query, ";", "%3B"))
	for key := range settings {
		switch {
		case err != nil:
		case key == "figure" || key == "at":
			_, err = taught.Figure(id, settings.Get(key))
		default:
			_, err = lesson.Check(key, settings.Get(key))
		}
	}
	return err
}

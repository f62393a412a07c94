package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

func TestThePageHasTheCurrentTypes(t *testing.T) {
	const root = "../../../.."
	kept, err := os.ReadFile(filepath.Join(root, output))
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(kept, generate(root)) {
		t.Errorf("%s is out of date: run make types", output)
	}
}

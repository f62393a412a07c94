package check

import (
	"fmt"
	"slices"
	"strings"
)

// A change is one difference between the chain and what a program did.
type change struct {
	// step is the index of the stage that it changes, or onLayout.
	step int
	// A candidate has one change in each slot of a step. The value tells them apart.
	slot, value string
	note        note
	stage       func(*stage)
	layout      func(*layout)
}

const onLayout = -1

func inStage(step int, slot string, value any, n note, apply func(*stage)) change {
	return change{step: step, slot: slot, value: fmt.Sprint(value), note: n, stage: apply}
}

func inLayout(slot string, value any, n note, apply func(*layout)) change {
	return change{step: onLayout, slot: slot, value: fmt.Sprint(value), note: n, layout: apply}
}

// setting changes a parameter, whose name is the slot.
func setting(step int, name string, value any, n note) change {
	return inStage(step, name, value, n, func(s *stage) { s.set(name, value) })
}

func (c change) key() string { return fmt.Sprint(c.step, c.slot, "=", c.value, ";") }

// A move is some changes that are tried together. A change with nothing to apply empties its slot.
type move []change

// A candidate is the changes that may explain the student's image, in order of step and slot.
type candidate []change

func (c candidate) with(m move) candidate {
	c = slices.Clone(c)
	for _, added := range m {
		c = slices.DeleteFunc(c, func(old change) bool { return old.step == added.step && old.slot == added.slot })
		if added.stage != nil || added.layout != nil {
			c = append(c, added)
		}
	}
	slices.SortFunc(c, func(a, b change) int {
		if a.step != b.step {
			return a.step - b.step
		}
		return strings.Compare(a.slot, b.slot)
	})
	return c
}

func (c candidate) only(keep func(change) bool) candidate {
	return slices.DeleteFunc(slices.Clone(c), func(one change) bool { return !keep(one) })
}

func (c candidate) key() (key string) {
	for _, one := range c {
		key += one.key()
	}
	return key
}

// notes counts a habit that a program has in several steps once.
func (c candidate) notes() (notes []note) {
	for _, one := range c {
		n := one.note
		if slices.ContainsFunc(notes, func(earlier note) bool { return earlier.format == n.format && n.cause != "parameter" }) {
			n.cost = 0.5
		}
		notes = append(notes, n)
	}
	return notes
}

func (c candidate) build(base method) (m method, l layout) {
	m = slices.Clone(base)
	for _, one := range c {
		if one.step == onLayout {
			one.layout(&l)
		} else {
			one.stage(&m[one.step])
			m[one.step].key += one.key()
		}
	}
	return m, l
}

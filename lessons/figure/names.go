package figure

import (
	"slices"
	"strconv"
)

// Named returns the panel under an ID.
func (p Panel) Named(id string) Panel {
	p.ID = id
	return p
}

func indexOf(all []Panel, id string) int {
	return slices.IndexFunc(all, func(p Panel) bool { return p.ID == id })
}

// Find returns the panel with an ID, to read or to change, or nil if there is none.
func Find(all []Panel, id string) *Panel {
	if i := indexOf(all, id); i >= 0 {
		return &all[i]
	}
	return nil
}

// withNames gives a panel that has no ID its number for one, so that all can be addressed.
func withNames(all []Panel) []Panel {
	if indexOf(all, "") < 0 {
		return all
	}
	all = slices.Clone(all)
	for i := range all {
		if all[i].ID == "" {
			all[i].ID = strconv.Itoa(i)
		}
	}
	return all
}

// locate returns the probe with both the name and the present index of its panel,
// or nil if that panel is not shown.
func (f *Figure) locate(at *Probe, all []Panel) *Probe {
	if at == nil {
		return nil
	}
	index := at.Panel
	if at.Name != "" {
		index = indexOf(all, at.Name)
	} else if index >= 0 && index < len(f.Numbered) {
		index = indexOf(all, f.Numbered[index])
	}
	if index < 0 || index >= len(all) {
		return nil
	}
	return &Probe{Name: all[index].ID, Panel: index, X: at.X, Y: at.Y}
}

package compression

import (
	"cmp"
	"slices"
)

// Node is a symbol, or the merge of the two nodes whose branches carry the bits 0 and 1.
type Node struct {
	Probability float64
	Branches    [2]int
}

// Tree is a Huffman code. Nodes holds the symbols in their given order, and
// after them one node for each merge, so that the last is the root.
type Tree struct {
	Nodes   []Node
	Symbols int
}

// Ties says which node is merged first when a symbol and a merged node are equally probable.
type Ties bool

// Both rules give the same average length.
const (
	MergedFirst Ties = false
	SymbolFirst Ties = true
)

// Huffman merges the two least probable nodes until one is left (Huffman, "A
// method for the construction of minimum-redundancy codes", 1952). The node that
// is taken first gets the bit 1, and of equal symbols the later is taken first.
// The weights are counts or probabilities, with a positive sum.
func Huffman(weights []float64, ties Ties) Tree {
	n, total := len(weights), 0.0
	for _, w := range weights {
		total += w
	}
	nodes, waiting := make([]Node, n, 2*n), make([]int, n)
	for i, w := range weights {
		nodes[i].Probability, waiting[n-1-i] = w/total, i
	}
	slices.SortStableFunc(waiting, func(a, b int) int { return cmp.Compare(weights[a], weights[b]) })
	// Merged nodes arise in rising order, so the least is at the head of one of two queues.
	merged, favour := n, 1+1e-12 // 0.06 + 0.04 must tie with 0.1
	if ties == MergedFirst {
		favour = 1 - 1e-12
	}
	take := func() (least int) {
		if len(waiting) > 0 && (merged == len(nodes) || nodes[waiting[0]].Probability <= favour*nodes[merged].Probability) {
			least, waiting = waiting[0], waiting[1:]
			return least
		}
		merged++
		return merged - 1
	}
	for range n - 1 {
		one, zero := take(), take()
		nodes = append(nodes, Node{nodes[one].Probability + nodes[zero].Probability, [2]int{zero, one}})
	}
	return Tree{Nodes: nodes, Symbols: n}
}

// Words returns each symbol's code word as far as it is known after some merges:
// its last bits. After Symbols − 1 merges the words are whole.
func (t Tree) Words(merges int) []string {
	words := make([]string, len(t.Nodes))
	for i := t.Symbols + merges - 1; i >= t.Symbols; i-- {
		branches := t.Nodes[i].Branches
		words[branches[0]], words[branches[1]] = words[i]+"0", words[i]+"1"
	}
	return words[:t.Symbols]
}

// AverageLength returns Σ p·l in bits per symbol. Each merge adds one bit to all
// the symbols under it, so this is the sum of the merged probabilities.
func (t Tree) AverageLength() (length float64) {
	for _, node := range t.Nodes[t.Symbols:] {
		length += node.Probability
	}
	return length
}

package diag

// longestCompared bounds the quadratic comparison; no name that we know is longer.
const longestCompared = 64

// Nearest returns the candidate that name most likely misspells, or "" if there are none.
func Nearest(name string, candidates []string) string {
	name = name[:min(len(name), longestCompared)]
	best, least := "", 0
	for _, c := range candidates {
		if d := distance(name, c); best == "" || d < least || d == least && c < best {
			best, least = c, d
		}
	}
	return best
}

// Likely is like Nearest, but returns "" unless the candidate is near enough to be a slip.
func Likely(name string, candidates []string) string {
	const mostSlips, lettersPerSlip = 3, 3
	near := Nearest(name, candidates)
	if len(name) > longestCompared || distance(name, near) > min(mostSlips, len(name)/lettersPerSlip) {
		return ""
	}
	return near
}

// distance counts the insertions, deletions and substitutions that turn a into b.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

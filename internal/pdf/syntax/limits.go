package syntax

// Limits that PDF/A-2 sets.
const (
	MaxString = 32767 // bytes
	MaxName   = 127   // bytes
	MaxSaves  = 28    // graphics states within each other
)

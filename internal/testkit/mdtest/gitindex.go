package mdtest

import (
	"crypto/sha1"
	"encoding/binary"
)

// GitIndex returns the content of a .git/index that tracks the named files.
func GitIndex(names ...string) string {
	const version, regularFile, alignment = 2, 0o100644, 8
	const timesAndInode, ownerAndSize = 24, 12
	index := binary.BigEndian.AppendUint32([]byte("DIRC"), version)
	index = binary.BigEndian.AppendUint32(index, uint32(len(names)))
	for _, name := range names {
		entry := binary.BigEndian.AppendUint32(make([]byte, timesAndInode), regularFile)
		entry = append(entry, make([]byte, ownerAndSize+sha1.Size)...)
		entry = append(binary.BigEndian.AppendUint16(entry, uint16(len(name))), name...)
		index = append(append(index, entry...), make([]byte, alignment-len(entry)%alignment)...)
	}
	sum := sha1.Sum(index)
	return string(append(index, sum[:]...))
}

package diskcache

import (
	"os"
	"path/filepath"
	"testing"
)

func TestPutAndGet(t *testing.T) {
	d, key := Dir(filepath.Join(t.TempDir(), "new")), NewKey("a", "bc")
	d.Put(key, []byte("first"))
	d.Put(key, []byte("second"))
	if data, stored, ok := d.Get(key); !ok || string(data) != "second" || stored.IsZero() {
		t.Errorf("got %q, %v, %v", data, stored, ok)
	}
	if _, _, ok := d.Get(NewKey("ab", "c")); ok {
		t.Error("another key finds the entry")
	}
}

func TestDamagedEntryIsAMiss(t *testing.T) {
	d, key := Dir(t.TempDir()), NewKey("a")
	d.Put(key, []byte("content"))
	for _, size := range []int64{35, 5} {
		if err := os.Truncate(d.path(key), size); err != nil {
			t.Fatal(err)
		}
		if data, _, ok := d.Get(key); ok {
			t.Errorf("cut to %d bytes, it gives %q", size, data)
		}
	}
}

func TestUnusableFolderKeepsNothing(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, d := range []Dir{"", Dir(file)} {
		d.Put(NewKey(), []byte("content"))
		if _, _, ok := d.Get(NewKey()); ok {
			t.Errorf("%q keeps entries", d)
		}
	}
}

package diskcache

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestFirstPutRemovesOnlyItsOwnOldFiles(t *testing.T) {
	d := Dir(t.TempDir())
	long := time.Now().Add(-2 * maxAge)
	stays := map[string]bool{
		filepath.Base(d.path(NewKey("old"))): false, "partial-123": false, "partial-notes": true, "photo.png": true,
	}
	for name := range stays {
		path := filepath.Join(string(d), name)
		if os.WriteFile(path, nil, 0o600) != nil || os.Chtimes(path, long, long) != nil {
			t.Fatal("cannot make", name)
		}
	}
	d.Put(NewKey("new"), []byte("new"))
	for name, want := range stays {
		if _, err := os.Stat(filepath.Join(string(d), name)); (err == nil) != want {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestOldestEntriesMakeRoom(t *testing.T) {
	d := Dir(t.TempDir())
	names := []string{"newest", "newer", "older", "oldest"}
	for i, name := range names {
		d.Put(NewKey(name), make([]byte, 1000))
		d.Redate(NewKey(name), time.Now().Add(-time.Duration(i)*time.Hour))
	}
	d.prune(2500)
	for i, name := range names {
		if _, _, ok := d.Get(NewKey(name)); ok != (i < 2) {
			t.Errorf("%s: kept = %v", name, ok)
		}
	}
}

package font

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// systemDirectories returns where fonts may be installed, the user's own places first. go-text's
// fontscan knows this too, but importing it adds 0.6 ms to the start of every process.
func systemDirectories() []string {
	var list []string
	add := func(base string, path ...string) {
		if filepath.IsAbs(base) { // never the current folder, when a variable is not set
			list = append(list, filepath.Join(base, filepath.Join(path...)))
		}
	}
	home, _ := os.UserHomeDir()
	switch runtime.GOOS {
	case "windows":
		add(os.Getenv("LOCALAPPDATA"), "Microsoft", "Windows", "Fonts")
		add(cmp.Or(os.Getenv("SYSTEMROOT"), `C:\Windows`), "Fonts")
	case "darwin":
		add(home, "Library/Fonts")
		list = append(list, "/Library/Fonts", "/System/Library/Fonts")
		downloaded, _ := filepath.Glob("/System/Library/Assets*/com_apple_MobileAsset_Font*")
		list = append(list, downloaded...)
	default:
		add(cmp.Or(os.Getenv("XDG_DATA_HOME"), filepath.Join(home, ".local/share")), "fonts")
		add(home, ".fonts")
		for _, base := range filepath.SplitList(os.Getenv("XDG_DATA_DIRS")) {
			add(base, "fonts")
		}
		list = append(list, "/usr/local/share/fonts", "/usr/share/fonts")
		configs, _ := filepath.Glob("/etc/fonts/conf.d/*.conf")
		for _, path := range append(configs, cmp.Or(os.Getenv("FONTCONFIG_FILE"), "/etc/fonts/fonts.conf")) {
			config, _ := os.ReadFile(path)
			for _, rest := range strings.Split(string(config), "<dir>")[1:] {
				directory, _, _ := strings.Cut(rest, "</dir>")
				add(strings.TrimSpace(directory))
			}
		}
	}
	return list
}

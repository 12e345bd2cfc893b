package pdf

import (
	"errors"

	"github.com/mdtype/mdtype/internal/pdf/content"
)

type importedPage struct{}

func (f *file) addForeign(*body, *content.Resource, int) (int, error) {
	return 0, errors.New("a PDF cannot be used as a picture")
}

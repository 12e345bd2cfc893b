package highlight

// Class is the kind of a token, which a theme gives a colour and a style.
type Class uint8

// The classes.
const (
	Plain Class = iota
	Keyword
	Type
	Function
	String
	Number
	Comment
	Operator
	Builtin
	Attribute
	Tag
	Variable
	Inserted
	Deleted
	Heading
	Prompt
	Output

	// Classes is the number of classes.
	Classes = iota
)

var classNames = [Classes]string{
	"plain", "keyword", "type", "function", "string", "number", "comment", "operator", "builtin",
	"attribute", "tag", "variable", "inserted", "deleted", "heading", "prompt", "output",
}

// String returns the name by which themes know the class.
func (c Class) String() string { return classNames[c] }

// A Token is a run of code in one class. It starts where the one before it ends.
type Token struct {
	End   int32 // a byte offset
	Class Class
}

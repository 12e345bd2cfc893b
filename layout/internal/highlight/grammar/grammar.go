// Package grammar holds lexers in compiled form: their types, their encoding, and the machine that runs
// their regular expressions. The packlexers command writes them and package highlight reads them.
package grammar

// A Library is all the lexers. Decoding one copies no text and leaves the grammars encoded.
type Library struct {
	Names    []Name   // sorted
	Grammars []string // each for [Decode]
	// Ranges are the parts of sets that lie beyond ASCII, shared because they are large. Each is the
	// ascending list of runes at which membership flips, three bytes to a rune, high byte first.
	Ranges []string
}

// A Name is one of the lower-case names of a language.
type Name struct {
	Text    string
	Grammar int32
}

// A Grammar is a stack machine: the first matching rule of the state on top classifies the text that it
// matches, and may change the stack.
type Grammar struct {
	// Host is the grammar for the text that this one classes as Hosted, such as the HTML around PHP.
	Host         int32
	FinalNewline bool      // the rules expect the text to end with a newline
	States       [][]int32 // lists of Rules; lexing starts in the first
	Rules        []Rule
	Code         []Inst
	Sets         []Set
}

// None stands for an absent index.
const None = -1

// A Rule is a regular expression and what to do when it matches.
type Rule struct {
	First  int32 // a set that admits every byte with which a match can start
	Start  int32 // in Code
	Slots  int32 // how many positions the expression saves
	Action Action
	Moves  []int32 // each a state to push, or Pop or PushCurrent
}

// The moves that push no fixed state.
const (
	Pop         = -1
	PushCurrent = -2
)

// An Action classifies a match or one of its groups.
type Action struct {
	Kind  ActionKind
	Arg   int32
	Parts []Action
}

// ActionKind says what an Action does with its text.
type ActionKind uint8

// The kinds of action.
const (
	Paint    ActionKind = iota // give it the class Arg
	ByGroups                   // apply Parts to the groups
	LexSelf                    // lex it with this grammar, from the state Arg
	LexOther                   // lex it with the grammar Arg
	LexNamed                   // lex it in the language that the group Arg names, or else apply Parts[0]
)

// Hosted is the class of text that is left to a grammar's Host.
const Hosted = 0xff

// A Set is a set of runes.
type Set struct {
	ASCII  [2]uint64
	Ranges int32 // in the library, for the other runes
}

// Admits reports whether a member of s may start with the byte b.
func (s *Set) Admits(b byte) bool { return b >= 0x80 || s.ASCII[b>>6&1]>>(b&63)&1 != 0 }

// An Inst is an instruction of a regular expression. Jumps are relative to it.
type Inst struct {
	Op   Op
	Set  int32
	X, Y int32
	Text string
}

// Op is the operation of an instruction.
type Op uint8

// The operations.
const (
	Accept         Op = iota // end the expression, or the body of Look, NotLook or Atomic
	Fail                     // never match
	Literal                  // match Text
	One                      // match a rune in Set
	OneBack                  // match a rune in Set backwards, in a lookbehind
	Span                     // match from X to Y runes in Set, as many as the rest allows; Y may be None
	WholeSpan                // like Span, but never give a rune back
	Split                    // try X, if Set admits the next byte; failing that, Y
	Jump                     // go to X
	Save                     // keep the position in slot X; group n has the slots 2n and 2n+1
	JumpIfStuck              // go to X if the position is still that in slot Y
	Look                     // match the body that follows without moving, then go to X
	NotLook                  // fail if the body matches, or else go to X
	Atomic                   // match the body, never to backtrack into it, then go to X
	Backref                  // match what group X matched
	BackrefAnyCase           // likewise, in either case
	LineStart                // ^
	LineEnd                  // $
	TextStart                // \A
	TextEnd                  // \z
	LastLineEnd              // \Z
	MatchStart               // \G
	Boundary                 // \b, with the word characters in Set
	NoBoundary               // \B
)

package dialect

// MDType is the default dialect.
var MDType = &Profile{Name: "mdtype"}

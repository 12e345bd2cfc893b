package dialect

// Docusaurus is MDX with the additions of Docusaurus.
var Docusaurus = &Profile{Name: "docusaurus"}

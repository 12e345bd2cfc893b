package doc

// Mention is the Title of a link that asks for the title of the page or the heading that it leads
// to. In a site that follows such links, its own words are only for when that is not found.
const Mention = "mention"

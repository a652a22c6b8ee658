package action

// Vocabulary returns the whole table, for the language reference.
func Vocabulary() ([]*Variable, []*Command) { return variables, commands }

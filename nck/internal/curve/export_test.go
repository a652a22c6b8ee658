package curve

// Range returns the follower's lowest and highest value between the table's ends.
func (t *Table) Range() (low, high float64) { return t.low, t.high }

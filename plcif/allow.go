package plcif

import "github.com/softnck/softnck/plcif/internal/allow"

// AllowList says which hosts may use a link. Its entries are IP addresses such as
// 192.168.0.10 and prefixes such as 192.168.0.0/24. Where several cover a host,
// the narrowest counts. An empty list lets everybody read and write.
type AllowList struct {
	ReadWrite, ReadOnly []string
}

// Empty reports whether the list lets everybody in because it names nobody.
func (l AllowList) Empty() bool { return len(l.ReadWrite)+len(l.ReadOnly) == 0 }

// Check reports an entry that a server would refuse.
func (l AllowList) Check() error {
	_, err := allow.Parse(l.ReadWrite, l.ReadOnly)
	return err
}

package client

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// Node ties a variable of the PLC to a place in the image.
type Node struct {
	// ID is written like ns=3;s=Start, ns=4;i=17 or nsu=urn:plc;s=Start.
	ID string
	// Signal is a name or an address as for [signals.Layout.Find], or a range
	// such as DB21.DBB0..7 for a node that is an array of bytes.
	Signal string
}

// Check refuses an id that is not well written, and a signal that the machine lacks.
func (n Node) Check(layout *signals.Layout) error {
	_, err := n.bind(layout)
	return err
}

func (n Node) bind(layout *signals.Layout) (b binding, err error) {
	b.ID = n.ID
	if err := b.checkID(); err != nil {
		return b, err
	}
	if !strings.Contains(n.Signal, "..") {
		s, err := layout.Find(n.Signal)
		b.Address = s.Address
		return b, err
	}
	if b.Address, b.Bytes, err = window.ParseRange(layout, strings.TrimSpace(n.Signal)); err != nil {
		return b, fmt.Errorf("%s: %w", n.Signal, err)
	}
	return b, nil
}

func bindAll(layout *signals.Layout, nodes []Node) (all []binding, err error) {
	all = make([]binding, len(nodes))
	for i := 0; i < len(nodes) && err == nil; i++ {
		all[i], err = nodes[i].bind(layout)
	}
	return all, err
}

// A binding is a node whose signal has been found.
type binding struct {
	ID      string
	Address signals.Address
	// Bytes, if not 0, makes the node an array of so many bytes from Address on.
	Bytes int
}

var nodeID = regexp.MustCompile(`^(?:ns=\d+|nsu=([^;]+));([isgb]=.+)$`)

func (n binding) checkID() error {
	parts := nodeID.FindStringSubmatch(n.ID)
	if parts != nil {
		if _, err := n.resolve([]string{parts[1]}); err == nil {
			return nil
		}
	}
	return fmt.Errorf("%q is not a node id; write it like ns=3;s=Start, ns=4;i=17 or nsu=urn:plc;s=Start", n.ID)
}

// resolve is done on each connection, because a download can renumber the PLC's namespaces.
func (n binding) resolve(namespaces []string) (*ua.NodeID, error) {
	parts := nodeID.FindStringSubmatch(n.ID)
	if parts[1] == "" {
		return ua.ParseNodeID(n.ID)
	}
	index := slices.Index(namespaces, parts[1])
	if index < 0 {
		return nil, fmt.Errorf("node %s: the PLC has no such namespace; it has %.300s", n.ID, strings.Join(namespaces, ", "))
	}
	return ua.ParseNodeID(fmt.Sprintf("ns=%d;%s", index, parts[2]))
}

func (n binding) size() int {
	if n.Bytes > 0 {
		return n.Bytes
	}
	return n.Address.Type.Size()
}

func (n binding) isBit() bool { return n.Bytes == 0 && n.Address.Type == signals.Bool }

func (n binding) addresses() (all []signals.Address) {
	if n.Bytes == 0 {
		return []signals.Address{n.Address}
	}
	for i := range n.Bytes {
		all = append(all, signals.Address{DB: n.Address.DB, Byte: n.Address.Byte + i, Type: signals.Byte})
	}
	return all
}

func (n binding) overlaps(other binding) bool {
	a, b := n.Address, other.Address
	otherBit := n.isBit() && other.isBit() && a.Bit != b.Bit
	return a.DB == b.DB && a.Byte < b.Byte+other.size() && b.Byte < a.Byte+n.size() && !otherBit
}

func (n binding) in(m *signals.Memory) []byte {
	return m.Block(n.Address.DB)[n.Address.Byte:][:n.size()]
}

// A whole number travels as its bits, so a PLC may keep it in an INT or in a WORD.
var fittingTypes = map[signals.Type][]ua.TypeID{
	signals.Bool:  {ua.TypeIDBoolean},
	signals.Byte:  {ua.TypeIDByte, ua.TypeIDSByte},
	signals.Int:   {ua.TypeIDInt16, ua.TypeIDUint16},
	signals.UInt:  {ua.TypeIDUint16, ua.TypeIDInt16},
	signals.DInt:  {ua.TypeIDInt32, ua.TypeIDUint32},
	signals.UDInt: {ua.TypeIDUint32, ua.TypeIDInt32},
	signals.Real:  {ua.TypeIDFloat},
	signals.LReal: {ua.TypeIDDouble},
}

// check refuses a value that the node's place cannot hold bit for bit.
func (n binding) check(v *ua.Variant) error {
	if v == nil || v.Value() == nil {
		return fmt.Errorf("node %s has no value", n.ID)
	}
	value := reflect.ValueOf(v.Value())
	has, isArray := typeName(v.Type()), value.Kind() == reflect.Slice
	if isArray {
		has = fmt.Sprintf("%s[%d]", has, value.Len())
	}
	if n.Bytes > 0 {
		if isArray && value.Type().Elem().Kind() == reflect.Uint8 && value.Len() == n.Bytes {
			return nil
		}
		return fmt.Errorf("node %s has type %s, and its range needs a Byte[%d]", n.ID, has, n.Bytes)
	}
	if types := fittingTypes[n.Address.Type]; isArray || !slices.Contains(types, v.Type()) {
		return fmt.Errorf("node %s has type %s, and %s needs a %s", n.ID, has, n.Address, typeName(types[0]))
	}
	return nil
}

func typeName(t ua.TypeID) string {
	return strings.Replace(strings.TrimPrefix(t.String(), "TypeID"), "Uint", "UInt", 1)
}

// store takes a value that has passed check.
func (n binding) store(v *ua.Variant, into *signals.Memory) error {
	if n.isBit() {
		cell := into.Cell(n.Address)
		cell.Switch(v.Bool())
		return nil
	}
	_, err := binary.Encode(n.in(into), binary.BigEndian, v.Value())
	return err
}

// load returns the node's place in the type of a value that has passed check.
func (n binding) load(from *signals.Memory, like *ua.Variant) (*ua.Variant, error) {
	switch {
	case n.isBit():
		cell := from.Cell(n.Address)
		return ua.NewVariant(cell.On())
	case like.Type() == ua.TypeIDByteString:
		return ua.NewVariant(bytes.Clone(n.in(from)))
	case n.Bytes > 0:
		return ua.NewVariant(ua.ByteArray(bytes.Clone(n.in(from))))
	}
	value := reflect.New(reflect.TypeOf(like.Value()))
	if _, err := binary.Decode(n.in(from), binary.BigEndian, value.Interface()); err != nil {
		return nil, err
	}
	return ua.NewVariant(value.Elem().Interface())
}

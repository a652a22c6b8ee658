// Package wire holds the addresses that have been released, and asks the servers for them.
package wire

import (
	"encoding/binary"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	gopcua "github.com/gopcua/opcua"
	"github.com/gopcua/opcua/id"
	"github.com/gopcua/opcua/ua"
	client "github.com/simonvetter/modbus"

	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/plcif/s7"
	"github.com/softnck/softnck/signals"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// A row has a fixture's cells by the names of their columns.
type row map[string]string

func (r row) number(column string) int { return must(strconv.Atoi(r[column])) }

func readRows(file string) (rows []row) {
	var columns []string
	for line := range strings.Lines(string(must(os.ReadFile("testdata/" + file)))) {
		switch cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t"); {
		case line[0] == '#':
		case columns == nil:
			columns = cells
		default:
			r := row{}
			for i, cell := range cells {
				r[columns[i]] = cell
			}
			rows = append(rows, r)
		}
	}
	return rows
}

// noise is an image of random bytes. A server that shows the wrong bit for an
// address is found out in half of its shuffles.
type noise struct {
	layout *signals.Layout
	random *rand.ChaCha8
	mutex  sync.Mutex
	blocks map[int][]byte
}

// Enough that a wrong bit escapes once in 4096 times.
const shuffles = 12

func newNoise(modeGroups, channels, axes int) *noise {
	layout := must(signals.NewLayout(modeGroups, channels, signals.FullLayout().Axes()[:axes]))
	return &noise{layout: layout, random: rand.NewChaCha8([32]byte{}), blocks: map[int][]byte{}}
}

func (n *noise) shuffle() {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for _, b := range n.layout.Blocks() {
		n.blocks[b.DB] = make([]byte, b.Size)
		must(n.random.Read(n.blocks[b.DB]))
	}
}

func (n *noise) Layout() *signals.Layout      { return n.layout }
func (n *noise) Write(*signals.Request) error { return signals.ErrNotWritable }

func (n *noise) Read(into *signals.Memory) error {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for db, block := range n.blocks {
		copy(into.Block(db), block)
	}
	return nil
}

func closeAtEnd(t *testing.T, c io.Closer) { t.Cleanup(func() { check(c.Close()) }) }

func dialModbus(t *testing.T, port signals.Port) *client.ModbusClient {
	server := must(modbus.Listen("127.0.0.1:0", port, modbus.Options{}))
	closeAtEnd(t, server)
	c := must(client.NewClient(&client.ClientConfiguration{URL: "tcp://" + server.Addr().String(), Timeout: time.Minute}))
	check(c.Open())
	closeAtEnd(t, c)
	return c
}

// readRegisters adds count registers from first on.
func readRegisters(c *client.ModbusClient, first, count int, into map[int]uint16) {
	for end := first + count; first < end; first += 125 {
		for i, value := range must(c.ReadRegisters(uint16(first), uint16(min(end-first, 125)), client.HOLDING_REGISTER)) {
			into[first+i] = value
		}
	}
}

// dialS7 returns a function that reads the first size bytes of a data block.
func dialS7(t *testing.T, port signals.Port) func(db, size int) []byte {
	server := must(s7.Listen("127.0.0.1:0", port, s7.Options{}))
	closeAtEnd(t, server)
	conn := must(net.Dial("tcp", server.Addr().String()))
	closeAtEnd(t, conn)
	ask := func(request string) []byte {
		var frame []byte
		must(fmt.Sscanf(strings.ReplaceAll(request, " ", ""), "%X", &frame))
		must(conn.Write(frame))
		head := make([]byte, 4)
		must(io.ReadFull(conn, head))
		rest := make([]byte, binary.BigEndian.Uint16(head[2:])-4)
		must(io.ReadFull(conn, rest))
		return rest
	}
	ask("0300000B 06E0 0000 0007 00")
	ask("03000019 02F080 3201 0000 0001 0008 0000 F000 0001 0001 01E0")
	return func(db, size int) (block []byte) {
		for len(block) < size {
			count := min(size-len(block), 400)
			reply := ask(fmt.Sprintf("0300001F 02F080 3201 0000 0002 000E 0000 0401 120A10 02 %04X %04X 84 %06X", count, db, 8*len(block)))
			block = append(block, reply[21:][:count]...)
		}
		return block
	}
}

type uaClient struct {
	t *testing.T
	*gopcua.Client
}

func dialOPCUA(t *testing.T, port signals.Port, control opcua.Control) uaClient {
	server := must(opcua.Listen("127.0.0.1:0", port, opcua.Options{Control: control}))
	closeAtEnd(t, server)
	c := must(gopcua.NewClient("opc.tcp://"+server.Addr().String(), gopcua.AutoReconnect(false), gopcua.RequestTimeout(time.Minute)))
	check(c.Connect(t.Context()))
	return uaClient{t, c}
}

const batch = 500

// read returns an attribute of nodes in namespace 2, or the status that came instead.
func (c uaClient) read(attribute ua.AttributeID, ids []string) (values []any) {
	for some := range slices.Chunk(ids, batch) {
		request := &ua.ReadRequest{}
		for _, name := range some {
			request.NodesToRead = append(request.NodesToRead, &ua.ReadValueID{NodeID: ua.NewStringNodeID(2, name), AttributeID: attribute})
		}
		for _, result := range must(c.Read(c.t.Context(), request)).Results {
			if result.Status != ua.StatusOK {
				values = append(values, result.Status)
			} else {
				values = append(values, result.Value.Value())
			}
		}
	}
	return values
}

func (c uaClient) writable(ids []string) (writable []bool) {
	for _, value := range c.read(ua.AttributeIDAccessLevel, ids) {
		level, _ := value.(byte)
		writable = append(writable, level&byte(ua.AccessLevelTypeCurrentWrite) != 0)
	}
	return writable
}

// follow returns the id that a browse path from Objects leads to, or the status that came instead.
func (c uaClient) follow(paths []string) (ids []string) {
	for some := range slices.Chunk(paths, batch) {
		request := &ua.TranslateBrowsePathsToNodeIDsRequest{}
		for _, path := range some {
			steps := &ua.RelativePath{}
			for name := range strings.SplitSeq(path, "/") {
				steps.Elements = append(steps.Elements, &ua.RelativePathElement{
					ReferenceTypeID: ua.NewNumericNodeID(0, id.HierarchicalReferences), IncludeSubtypes: true,
					TargetName: &ua.QualifiedName{NamespaceIndex: 2, Name: name},
				})
			}
			request.BrowsePaths = append(request.BrowsePaths, &ua.BrowsePath{StartingNode: ua.NewNumericNodeID(0, id.ObjectsFolder), RelativePath: steps})
		}
		check(c.Send(c.t.Context(), request, func(response ua.Response) error {
			for _, result := range response.(*ua.TranslateBrowsePathsToNodeIDsResponse).Results {
				if len(result.Targets) != 1 {
					ids = append(ids, result.StatusCode.Error())
				} else {
					ids = append(ids, result.Targets[0].TargetID.NodeID.String())
				}
			}
			return nil
		}))
	}
	return ids
}

package plcif_test

import (
	"context"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"math"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	gopcua "github.com/gopcua/opcua"
	"github.com/gopcua/opcua/ua"
	client "github.com/simonvetter/modbus"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/plcif/s7"
	"github.com/softnck/softnck/signals"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// startKernel runs a kernel whose one axis stands at 137 mm, and opens its image.
// The image that `softnck run --image FILE` shares is opened in the same way.
func startKernel() (image *signals.Image, stop func()) {
	machine, err := nck.ParseMachine("slide.yaml", []byte("version: 1\naxes: [{name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {start: 137}}]"))
	check(err)
	kernel, err := nck.New(machine, nck.Options{})
	check(err)
	kernel.Step()
	folder, err := os.MkdirTemp("", "softnck")
	check(err)
	host, path := kernel.Image(), filepath.Join(folder, "image")
	check(host.Share(path))

	ctx, cancel := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() {
		for ; ctx.Err() == nil; time.Sleep(machine.CycleTime()) {
			kernel.Step()
			host.Attend()
		}
	})
	image, err = signals.Open(path)
	check(err)
	return image, func() {
		check(image.Close())
		cancel()
		running.Wait()
		check(host.Close())
		check(os.RemoveAll(folder))
	}
}

// A Modbus client reads an axis's position, and sets the feed override.
func Example_modbus() {
	image, stop := startKernel()
	defer stop()
	server, err := modbus.Listen("127.0.0.1:0", image, modbus.Options{})
	check(err)

	plc, err := client.NewClient(&client.ClientConfiguration{URL: "tcp://" + server.Addr().String(), Timeout: time.Minute})
	check(err)
	check(plc.Open())
	register, _ := modbus.Register(63, 8) // DB63.DBD8
	position, err := plc.ReadFloat64(register, client.HOLDING_REGISTER)
	check(err)
	fmt.Println("register", register, "holds", position)

	register, _ = modbus.Register(21, 4) // DB21.DBB4 is its high half
	check(plc.WriteRegister(register, 80<<8))
	word, err := plc.ReadRegister(register, client.HOLDING_REGISTER)
	check(err)
	fmt.Println("register", register, "holds", word>>8, "%")

	check(plc.Close())
	check(server.Close())
	// Output:
	// register 63004 holds 137
	// register 21002 holds 80 %
}

// An OPC UA client reads an axis's position, by address and by symbol.
func Example_opcua() {
	image, stop := startKernel()
	defer stop()
	server, err := opcua.Listen("127.0.0.1:0", image, opcua.Options{})
	check(err)

	ctx := context.Background()
	scada, err := gopcua.NewClient("opc.tcp://"+server.Addr().String(), gopcua.AutoReconnect(false))
	check(err)
	check(scada.Connect(ctx))
	for _, id := range []string{"/Plc/DB63.DBD8:LREAL", "/Signals/axis1.position"} {
		value, err := scada.Node(ua.NewStringNodeID(2, id)).Value(ctx)
		check(err)
		fmt.Println(id, "is", value.Value())
	}

	check(scada.Close(ctx))
	check(server.Close())
	// Output:
	// /Plc/DB63.DBD8:LREAL is 137
	// /Signals/axis1.position is 137
}

// An S7 client, spelled out here in its frames, reads an axis's position.
func Example_s7() {
	image, stop := startKernel()
	defer stop()
	server, err := s7.Listen("127.0.0.1:0", image, s7.Options{})
	check(err)

	conn, err := net.Dial("tcp", server.Addr().String())
	check(err)
	ask := func(request string, replySize int) []byte {
		frame, err := hex.DecodeString(strings.ReplaceAll(request, " ", ""))
		check(err)
		_, err = conn.Write(frame)
		check(err)
		reply := make([]byte, replySize)
		_, err = io.ReadFull(conn, reply)
		check(err)
		return reply
	}
	// Connect, agree on 480 bytes a message, and read 8 bytes of DB63 (0x3F) from bit 64 (0x40) on.
	ask("0300000B 06E0 0000 0007 00", 11)
	ask("03000019 02F080 3201 0000 0001 0008 0000 F000 0001 0001 01E0", 27)
	reply := ask("0300001F 02F080 3201 0000 0002 000E 0000 0401 120A10 02 0008 003F 84 000040", 33)
	fmt.Println("DB63.DBD8 is", math.Float64frombits(binary.BigEndian.Uint64(reply[25:])))

	check(conn.Close())
	check(server.Close())
	// Output: DB63.DBD8 is 137
}

package client

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/gopcua/opcua"
	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/signals"
)

// A PLC has few sessions, so ours is given back; but a dead one is not waited for long.
const farewellPatience = 100 * time.Millisecond

// A session is one connection to the PLC.
type session struct {
	client         *opcua.Client
	timeout        time.Duration
	fromPLC, toPLC []variable
}

// A variable is a node as this connection has found it.
type variable struct {
	binding
	id     *ua.NodeID
	sample *ua.Variant // shows the type in which the PLC keeps it
}

// find reads every node once, so that a wrong mapping is refused before any of it counts.
func (s *session) find(bound []binding) ([]variable, error) {
	variables := make([]variable, len(bound))
	for i, n := range bound {
		id, err := n.resolve(s.client.Namespaces())
		if err != nil {
			return nil, err
		}
		variables[i] = variable{binding: n, id: id}
	}
	values, err := s.read(variables)
	for i, value := range values {
		variables[i].sample = value
	}
	return variables, err
}

// read returns all values or none.
func (s *session) read(variables []variable) ([]*ua.Variant, error) {
	request := &ua.ReadRequest{TimestampsToReturn: ua.TimestampsToReturnNeither} // and MaxAge 0: nothing from a cache
	for _, v := range variables {
		request.NodesToRead = append(request.NodesToRead, &ua.ReadValueID{NodeID: v.id, AttributeID: ua.AttributeIDValue})
	}
	ctx, cancel := context.WithTimeout(context.Background(), s.timeout)
	defer cancel()
	response, err := s.client.Read(ctx, request)
	if err != nil {
		return nil, fmt.Errorf("reading: %w", plain(err))
	}
	if len(response.Results) != len(variables) {
		return nil, fmt.Errorf("reading: the PLC gave %d values for %d nodes", len(response.Results), len(variables))
	}
	values := make([]*ua.Variant, len(variables))
	for i, result := range response.Results {
		if !isGood(result.Status) {
			return nil, fmt.Errorf("reading node %s: %w", variables[i].ID, plain(result.Status))
		}
		if err := variables[i].check(result.Value); err != nil {
			return nil, err
		}
		values[i] = result.Value
	}
	return values, nil
}

func (s *session) Read(into *signals.Memory) error {
	values, err := s.read(s.fromPLC)
	for i, value := range values {
		err = errors.Join(err, s.fromPLC[i].store(value, into))
	}
	return err
}

func (s *session) Write(from *signals.Memory, only []signals.Address) error {
	request := &ua.WriteRequest{}
	var written []string
	for _, v := range s.toPLC {
		if only != nil && !slices.ContainsFunc(only, func(a signals.Address) bool { return v.overlaps(binding{Address: a}) }) {
			continue
		}
		value, err := v.load(from, v.sample)
		if err != nil {
			return err
		}
		written = append(written, v.ID)
		request.NodesToWrite = append(request.NodesToWrite, &ua.WriteValue{
			NodeID: v.id, AttributeID: ua.AttributeIDValue, Value: &ua.DataValue{EncodingMask: ua.DataValueValue, Value: value},
		})
	}
	ctx, cancel := context.WithTimeout(context.Background(), s.timeout)
	defer cancel()
	response, err := s.client.Write(ctx, request)
	if err != nil {
		return fmt.Errorf("writing: %w", plain(err))
	}
	if len(response.Results) != len(written) {
		return fmt.Errorf("writing: the PLC gave %d results for %d nodes", len(response.Results), len(written))
	}
	for i, status := range response.Results {
		// A write that is still under way could be overtaken by the next.
		if status != ua.StatusOK {
			return fmt.Errorf("writing node %s: %w", written[i], plain(status))
		}
	}
	return nil
}

func (s *session) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), farewellPatience)
	defer cancel()
	_ = s.client.Close(ctx) // always nil
}

// isGood is false for an uncertain value too, such as the last one before the PLC's program stopped.
func isGood(status ua.StatusCode) bool { return status>>30 == 0 }

func plain(err error) error {
	status, isStatus := errors.AsType[ua.StatusCode](err)
	switch description, known := ua.StatusCodes[status]; {
	case errors.Is(err, context.DeadlineExceeded), isStatus && status == ua.StatusBadTimeout:
		return errors.New("request timed out")
	case isStatus && known:
		return errors.New(description.Name[len("Status"):])
	}
	return exchange.Plain(err)
}

package gateway

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync/atomic"
	"time"
)

type process struct {
	command *exec.Cmd
	input   io.Closer
	bound   Links
	ended   chan struct{}

	silentTicks atomic.Int64
}

var errStopped = errors.New("the control is stopping")

func spawn(config Config, events Events, stop <-chan struct{}) (*process, error) {
	command := &exec.Cmd{Path: executable(), Args: []string{os.Args[0], Subcommand}}
	shieldFromTerminal(command)
	input, inputErr := command.StdinPipe()
	output, outputErr := command.StdoutPipe()
	if err := errors.Join(inputErr, outputErr); err != nil {
		return nil, err
	}
	if err := command.Start(); err != nil {
		return nil, fmt.Errorf("cannot start the gateway: %w", err)
	}
	p := &process{command: command, input: input, ended: make(chan struct{})}
	answered := make(chan error, 1)
	go func() {
		messages := json.NewDecoder(output)
		answer, err := p.configure(config, input, messages)
		if answered <- err; answer.Stall > 0 {
			go p.watch(answer.Stall)
		}
		for m := answer; err == nil; err = messages.Decode(&m) {
			p.silentTicks.Store(0)
			events.pass(m)
			m = message{}
		}
		_ = command.Wait() // ProcessState tells how it ended
		close(p.ended)
	}()
	var err error
	select {
	case err = <-answered:
	case <-stop:
		err = errStopped
	case <-time.After(startPatience):
		err = fmt.Errorf("the gateway did not answer within %v", startPatience)
	}
	if err != nil {
		p.end()
		return nil, err
	}
	return p, nil
}

func (p *process) configure(config Config, input io.Writer, messages *json.Decoder) (answer message, err error) {
	if err = json.NewEncoder(input).Encode(config); err == nil {
		err = messages.Decode(&answer)
	}
	if err != nil {
		return answer, fmt.Errorf("the gateway ended while starting: %w", err)
	}
	if answer.Error != "" {
		return answer, errors.New(answer.Error)
	}
	p.bound = answer.Bound
	return answer, nil
}

func (e Events) pass(m message) {
	if m.Note != "" {
		e.Note(m.Note)
	}
	if m.Client != nil {
		e.Client(*m.Client)
	}
}

func (p *process) end() {
	_ = p.input.Close() // fails only if the child has ended
	select {
	case <-p.ended:
	case <-time.After(stopPatience):
		_ = p.command.Process.Kill() // likewise
		<-p.ended
	}
}

// watch kills a child that has been silent for so long. It counts ticks and
// not time, so that a stall of this process is not taken for the child's.
func (p *process) watch(stall time.Duration) {
	ticker := time.NewTicker(pulseEvery)
	defer ticker.Stop()
	for {
		select {
		case <-p.ended:
			return
		case <-ticker.C:
			if time.Duration(p.silentTicks.Add(1))*pulseEvery > stall {
				_ = p.command.Process.Kill() // fails only if the child has ended
			}
		}
	}
}

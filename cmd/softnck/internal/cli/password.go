package cli

import (
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	"github.com/softnck/softnck/plcif/opcua"
)

func (a *app) hashPasswordCommand() *cobra.Command {
	return &cobra.Command{
		Use: "hash-password", Short: "Print the hash of a user's password, for OPC UA and the panel, which it reads from the terminal or standard input",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return errors.New("hash-password takes no argument, which other users and your shell's history could see; it asks for the password")
			}
			return nil
		},
		RunE: func(c *cobra.Command, _ []string) error {
			password, err := readPassword(c.InOrStdin(), c.ErrOrStderr())
			if err != nil {
				return err
			}
			hash, err := opcua.HashPassword(password)
			if err == nil {
				a.out.Linef("%s", hash)
			}
			return err
		},
	}
}

func readPassword(from io.Reader, prompts io.Writer) (string, error) {
	if file, isFile := from.(*os.File); isFile && term.IsTerminal(int(file.Fd())) {
		return askPassword(file, prompts)
	}
	const longest = 4096 // the hash has its own, lower limit
	content, err := io.ReadAll(io.LimitReader(from, longest))
	if err != nil {
		return "", err
	}
	return links.Password(content)
}

// askPassword reads in raw mode, where Ctrl-C is a key: as a signal it would leave the echo off.
func askPassword(keyboard *os.File, prompts io.Writer) (string, error) {
	before, err := term.MakeRaw(int(keyboard.Fd()))
	if err != nil {
		return "", err
	}
	defer term.Restore(int(keyboard.Fd()), before) //nolint:errcheck // nothing more could be done
	console := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{keyboard, prompts}, "")
	var typed [2]string
	for i, prompt := range []string{"Password: ", "Once more: "} {
		if typed[i], err = console.ReadPassword(prompt); err != nil {
			return "", errors.New("no password was given")
		}
	}
	if typed[0] != typed[1] {
		return "", errors.New("the two passwords differ; try again")
	}
	return typed[0], nil
}

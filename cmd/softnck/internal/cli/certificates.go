package cli

import (
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/plcif/opcua"
)

// certificatesFlag is --certificates: the folder with our OPC UA certificate and those of clients.
type certificatesFlag struct{ folder string }

func (f *certificatesFlag) addTo(c *cobra.Command) {
	var folder string
	if config, err := os.UserConfigDir(); err == nil {
		folder = filepath.Join(config, "softnck", "certificates")
	}
	c.Flags().StringVar(&f.folder, "certificates", folder, "the `DIR` with the certificates of OPC UA and the panel")
}

func (f *certificatesFlag) check() error {
	if f.folder == "" {
		return errors.New("--certificates needs the name of a folder")
	}
	return nil
}

type listedCertificate struct {
	Thumbprint     string    `json:"thumbprint"`
	Subject        string    `json:"subject"`
	ApplicationURI string    `json:"application_uri"`
	Expires        time.Time `json:"expires"`
	Trusted        bool      `json:"trusted"`
	File           string    `json:"file"`
}

func (a *app) certificatesCommand() *cobra.Command {
	list := a.certificateCommand(&cobra.Command{
		Use: "list", Short: "List the trusted and the rejected certificates", Args: between(0, 0),
	}, func(folder string, _ []string) ([]opcua.Certificate, error) { return opcua.Certificates(folder) })
	trust := a.certificateCommand(&cobra.Command{
		Use: "trust THUMBPRINT", Short: "Trust a rejected certificate, named by the first digits of its thumbprint", Args: between(1, 1),
	}, func(folder string, args []string) ([]opcua.Certificate, error) {
		certificate, err := opcua.Trust(folder, args[0])
		return []opcua.Certificate{certificate}, err
	})
	return group("certificates", "List and trust the certificates of OPC UA clients", list, trust)
}

func (a *app) certificateCommand(c *cobra.Command, do func(folder string, args []string) ([]opcua.Certificate, error)) *cobra.Command {
	var flag certificatesFlag
	c.RunE = func(_ *cobra.Command, args []string) error {
		if err := flag.check(); err != nil {
			return err
		}
		certificates, err := do(flag.folder, args)
		if err == nil {
			a.printCertificates(flag.folder, certificates)
		}
		return err
	}
	flag.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) printCertificates(folder string, certificates []opcua.Certificate) {
	listed, rows := []listedCertificate{}, [][]string{}
	for _, c := range certificates {
		state := "rejected"
		if c.Trusted {
			state = "trusted"
		}
		listed = append(listed, listedCertificate(c))
		rows = append(rows, []string{state, c.Thumbprint, "until " + c.Expires.Format(time.DateOnly), c.ApplicationURI, c.Subject})
	}
	switch {
	case a.json:
		a.out.JSON(listed)
	case len(rows) == 0:
		a.out.Linef("%s holds no client's certificate; one appears there when its client first connects with security", folder)
	default:
		a.out.Table(rows)
	}
}

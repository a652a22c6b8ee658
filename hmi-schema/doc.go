// Package hmischema makes what other tools need from the catalogue of signals,
// variables, machine data and alarms. [Export] writes files for PLC projects and
// editors, and [Panel] is the web panel, which is drawn from the [Catalogue].
package hmischema

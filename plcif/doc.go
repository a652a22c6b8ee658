// Package plcif holds what the links to a PLC have in common. The links
// themselves are in its folders; the examples here start each server.
package plcif

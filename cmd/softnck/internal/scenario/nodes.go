package scenario

import (
	"fmt"
	"strings"

	"gopkg.in/yaml.v3"
)

func mapping(key string, value *yaml.Node) *yaml.Node {
	return &yaml.Node{Kind: yaml.MappingNode, Content: []*yaml.Node{plain(key), value}}
}

func plain(value string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: value} }

// textNode replaces what is not UTF-8, which a program can have only in comments and messages.
func textNode(text string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.ToValidUTF8(text, "?")}
	if strings.Contains(text, "\n") && strings.TrimLeft(text, " \t\n") != text {
		n.Style = yaml.DoubleQuotedStyle // the encoder would get the indentation of such a block wrong
	}
	return n
}

func flowMapping() *yaml.Node { return &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle} }

func flowList[T any](items []T) *yaml.Node {
	list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, item := range items {
		list.Content = append(list.Content, plain(fmt.Sprint(item)))
	}
	return list
}

// put adds a key to a mapping, and returns that.
func put(to *yaml.Node, key string, value *yaml.Node) *yaml.Node {
	to.Content = append(to.Content, plain(key), value)
	return to
}

// leastSize is a bound from below on the bytes of a node's text.
func leastSize(n *yaml.Node) int {
	size := len(n.Value) + 1
	for _, child := range n.Content {
		size += leastSize(child)
	}
	return size
}

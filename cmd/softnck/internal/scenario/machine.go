package scenario

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/locate"
	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	"github.com/softnck/softnck/nck"
)

// machine reads a machine that is named or written out, with each `data` laid over it.
func (p *parser) machine(n *yaml.Node, overlays []*yaml.Node) *nck.Machine {
	root, name := n, p.File
	if n.Kind == yaml.ScalarNode {
		var text []byte
		if name, text = p.read(locate.Machine, n); p.Err != nil {
			return nil
		}
		file, err := load.Parse(name, text)
		if p.Err = err; err != nil || overlays == nil {
			return file.Machine
		}
		var document yaml.Node
		if p.Err = yaml.Unmarshal(text, &document); p.Err != nil {
			return nil
		}
		root = document.Content[0]
	} else if p.Entries(n, "machine") != nil && yamlnode.Member(n, "version") == nil {
		root = overlay(n, mapping("version", plain("1")), 0)
	}
	for _, data := range overlays {
		for _, e := range p.Entries(data, "data") {
			root, n = p.change(root, e), data
		}
	}
	text, err := yaml.Marshal(yamlnode.Relinked(root))
	if err != nil {
		p.Fail(n, "%v", err)
		return nil
	}
	file, err := load.Parse(name, text)
	if fault, isInput := errors.AsType[*nck.FileError](err); isInput {
		p.Fail(n, "%s", fault.Message) // its line would be in the merged text, which nobody has
	}
	return file.Machine
}

// change lays one entry of `data` over a machine: a top-level key, channelN or an axis.
func (p *parser) change(root *yaml.Node, e yamlnode.Entry) *yaml.Node {
	key := e.Key.Value
	if slices.Contains([]string{"general", "plc", "tools", "curves", "offsets", "probes", "channels"}, key) {
		return overlay(root, mapping(key, e.Value), 3)
	}
	list, index := "axes", -1
	if digits, isChannel := strings.CutPrefix(key, "channel"); isChannel {
		number, _ := strconv.Atoi(digits) // 0, and so no channel, if it is not a number
		list, index = "channels", number-1
	}
	members := []*yaml.Node{{Kind: yaml.MappingNode}} // the one channel of a machine that lists none
	if n := yamlnode.Member(root, list); n != nil {
		members = yamlnode.Items(n)
	}
	if list == "axes" {
		index = slices.IndexFunc(members, func(axis *yaml.Node) bool {
			name := yamlnode.Member(axis, "name")
			return name != nil && strings.EqualFold(name.Value, key)
		})
	}
	if index < 0 || index >= len(members) {
		p.Fail(e.Key, "the machine has no %q; `data` takes an axis's name, channel1, general, plc, channels, tools, curves, offsets or probes", key)
		return root
	}
	members[index] = overlay(members[index], e.Value, 2)
	return overlay(root, mapping(list, &yaml.Node{Kind: yaml.SequenceNode, Content: members}), 0)
}

// overlay returns base with the keys of top. Mappings within them are merged
// too, down to a depth; anything else is replaced.
func overlay(base, top *yaml.Node, depth int) *yaml.Node {
	if base == nil || base.Kind != yaml.MappingNode || top.Kind != yaml.MappingNode || depth < 0 {
		return top
	}
	merged := &yaml.Node{Kind: yaml.MappingNode}
	for pair := range slices.Chunk(base.Content, 2) {
		if value := yamlnode.OwnMember(top, pair[0].Value); value != nil {
			pair = []*yaml.Node{pair[0], overlay(yamlnode.Resolved(pair[1]), value, depth-1)}
		}
		merged.Content = append(merged.Content, pair...)
	}
	for pair := range slices.Chunk(top.Content, 2) {
		if yamlnode.OwnMember(base, pair[0].Value) == nil {
			mergedIn := yamlnode.Member(base, pair[0].Value)
			merged.Content = append(merged.Content, pair[0], overlay(mergedIn, pair[1], depth-1))
		}
	}
	return merged
}

package frozen

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// declarations returns a line for each thing that a package exports. A change
// that could break a user's program changes a line; the name of a parameter does not.
func declarations(p *types.Package) (lines []string) {
	for _, name := range p.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		full := qualifier(p) + "." + name
		switch o := p.Scope().Lookup(name).(type) {
		case *types.Const:
			lines = append(lines, fmt.Sprintf("%s const %s = %s", full, spell(o.Type()), o.Val().ExactString()))
		case *types.Var:
			lines = append(lines, full+" var "+spell(o.Type()))
		case *types.Func:
			lines = append(lines, full+" "+spell(o.Type()))
		case *types.TypeName:
			lines = append(lines, typeLines(full, o.Type())...)
		}
	}
	return lines
}

func typeLines(name string, t types.Type) (lines []string) {
	named, isNamed := t.(*types.Named)
	if !isNamed {
		return []string{name + " type = " + spell(types.Unalias(t))}
	}
	head := name + " type" + spellParameters(named.TypeParams()) + " "
	switch u := t.Underlying().(type) {
	case *types.Struct:
		lines = append(fieldLines(name, u), head+"struct")
	case *types.Interface:
		// All names in one line, which a further method changes: users implement these.
		var names []string
		for m := range u.Methods() {
			names = append(names, m.Name())
		}
		lines = append(lines, head+"interface{"+strings.Join(names, ", ")+"}")
	default:
		lines = append(lines, head+spell(u))
	}
	ofValue := types.NewMethodSet(t)
	for _, set := range []*types.MethodSet{ofValue, types.NewMethodSet(types.NewPointer(t))} {
		for m := range set.Methods() {
			kind := "method"
			if ofValue.Lookup(m.Obj().Pkg(), m.Obj().Name()) == nil {
				kind = "pointer method"
			}
			if m.Obj().Exported() {
				lines = append(lines, fmt.Sprintf("%s.%s %s%s", name, m.Obj().Name(), kind, strings.TrimPrefix(spell(m.Type()), "func")))
			}
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func fieldLines(name string, s *types.Struct) (lines []string) {
	for f := range s.Fields() {
		inner := f.Type()
		if pointer, isPointer := inner.(*types.Pointer); isPointer {
			inner = pointer.Elem()
		}
		promoted, isStruct := inner.Underlying().(*types.Struct)
		switch {
		case f.Exported() && f.Embedded():
			lines = append(lines, name+"."+f.Name()+" embedded "+spell(f.Type()))
		case f.Exported():
			lines = append(lines, name+"."+f.Name()+" field "+spell(f.Type()))
		case f.Embedded() && isStruct:
			lines = append(lines, fieldLines(name, promoted)...)
		}
	}
	return lines
}

func qualifier(p *types.Package) string { return strings.TrimPrefix(p.Path(), module) }

// spell writes a type without the names of parameters and results.
func spell(t types.Type) string {
	switch t := t.(type) {
	case *types.Pointer:
		return "*" + spell(t.Elem())
	case *types.Slice:
		return "[]" + spell(t.Elem())
	case *types.Map:
		return "map[" + spell(t.Key()) + "]" + spell(t.Elem())
	case *types.Signature:
		parameters, results := spellAll(t.Params()), strings.Join(spellAll(t.Results()), ", ")
		if last := len(parameters) - 1; t.Variadic() {
			parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
		}
		if t.Results().Len() > 1 {
			results = "(" + results + ")"
		}
		return strings.TrimSpace("func" + spellParameters(t.TypeParams()) + "(" + strings.Join(parameters, ", ") + ") " + results)
	}
	return types.TypeString(t, qualifier)
}

func spellAll(tuple *types.Tuple) (spelled []string) {
	for v := range tuple.Variables() {
		spelled = append(spelled, spell(v.Type()))
	}
	return spelled
}

func spellParameters(list *types.TypeParamList) (spelled string) {
	for p := range list.TypeParams() {
		spelled += "[" + p.String() + " " + spell(p.Constraint()) + "]"
	}
	return spelled
}

var hiddenType = regexp.MustCompile(`\binternal[/.]|\w\.[a-z_]\w*($|[^\w/.-])`)

// namesAHiddenType looks for one that is unexported or in an internal package.
func namesAHiddenType(line string) bool {
	line, _, _ = strings.Cut(line, ` = "`)
	return hiddenType.MatchString(line)
}

func TestDeclarationsShowWhatAUserCanRelyOn(t *testing.T) {
	const source = `package p
		const Most, least = 31, 1
		type Port interface{ Read(into []byte) (n int, err error) }
		type base struct{ Shown, hidden int }
		func (base) Promoted() {}
		type Kernel struct{ base; Port }
		func (k *Kernel) Step(visit func(cycle uint64), more ...int) {}
		func New() *base { return nil }`
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(types.Config).Check(module+"p", files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		"p.Kernel type struct", "p.Kernel.Port embedded p.Port", "p.Kernel.Promoted method()", "p.Kernel.Read method([]byte) (int, error)",
		"p.Kernel.Shown field int", "p.Kernel.Step pointer method(func(uint64), ...int)", "p.Most const untyped int = 31", "p.New func() *p.base",
		"p.Port type interface{Read}", "p.Port.Read method([]byte) (int, error)",
	}
	if got := declarations(p); !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
	for line, hidden := range map[string]bool{
		"p.New func() *p.base": true, "p.T type = nck/internal/axis.Axis": true, "p.F func(p.key) error": true,
		"p.T.Node field *gopkg.in/yaml.v3.Node": false, `p.Name const untyped string = "mill.yaml"`: false,
	} {
		if namesAHiddenType(line) != hidden {
			t.Errorf("%s: want %t", line, hidden)
		}
	}
}

package interp

import (
	"github.com/softnck/softnck/nck/internal/lang"
)

func init() {
	for n, name := range [...]string{"$AA_FIX_POINT_SELECTED", "$AA_FIX_POINT_ACT"} {
		systemVariables[name] = systemVariable{indices: 1, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
			var points [2]int
			axis, found := in.axisNamed(index)
			if found && in.live != nil {
				points[0], points[1] = in.live.FixedPoints(axis)
			}
			return float64(points[n])
		}}
	}
}

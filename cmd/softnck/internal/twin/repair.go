package twin

import (
	"errors"
	"fmt"
	"slices"

	"github.com/softnck/softnck/nck"
)

// fault returns what the kernel says against the document, and where.
func (doc document) fault() (fault *nck.FileError, at place) {
	text, places := doc.text()
	if _, err := nck.ParseMachine("", text); errors.As(err, &fault) {
		at = places[min(max(fault.Line, 1), len(places))-1]
	}
	return fault, at
}

// repair takes items out until the kernel accepts the rest.
func (doc document) repair() *nck.FileError {
	var taken []*item
	for fault, at := doc.fault(); fault != nil; fault, at = doc.fault() {
		culprit := at.item
		if culprit == nil {
			if culprit = doc.culprit(fault, at.part); culprit == nil {
				return fault
			}
		}
		if len(culprit.pieces) > 0 {
			doc.replace(culprit, culprit.pieces...)
			continue
		}
		culprit.refusal, taken = fault.Message, append(taken, culprit)
	}
	for _, one := range taken {
		if one.bits != 0 {
			doc.replace(one, append(doc.keepBits(one), one)...)
		}
	}
	// One may have been blamed for its quarrel with another that went later.
	for _, one := range taken {
		refusal := one.refusal
		one.refusal = ""
		if fault, _ := doc.fault(); fault != nil {
			one.refusal = refusal
		}
	}
	return nil
}

func (doc document) replace(old *item, with ...*item) {
	for i := range doc {
		if at := slices.Index(doc[i].items, old); at >= 0 {
			doc[i].items = slices.Replace(doc[i].items, at, at+1, with...)
		}
	}
}

// culprit finds an item without which a fault that names no item is gone: one of its part, if possible.
func (doc document) culprit(fault *nck.FileError, in *part) *item {
	suspects := in.kept()
	for i := range doc {
		suspects = append(suspects, doc[i].kept()...)
	}
	for _, suspect := range suspects {
		suspect.refusal = "on trial"
		other, at := doc.fault()
		suspect.refusal = ""
		if other == nil || at.part != in || other.Message != fault.Message {
			return suspect
		}
	}
	return nil
}

// keepBits puts a refused mask back with the bits that the kernel takes, and returns the others.
func (doc document) keepBits(mask *item) (lost []*item) {
	refusal, kept := mask.refusal, uint32(0)
	accepts := func(bits uint32) bool {
		mask.refusal, mask.lines = "", []string{fmt.Sprint(mask.name, ": ", bits)}
		fault, _ := doc.fault()
		return fault == nil
	}
	for n := range 32 {
		if bit := uint32(1) << n; mask.bits&bit != 0 && accepts(kept|bit) {
			kept |= bit
		} else if mask.bits&bit != 0 {
			lost = append(lost, &item{owner: mask.owner, name: fmt.Sprintf("%s.bit%d", mask.name, n), refusal: noSuchBit})
		}
	}
	if !accepts(kept) {
		mask.refusal = refusal
		return nil
	}
	return lost
}

const noSuchBit = "this version refuses these bits; the other bits of their data are kept"

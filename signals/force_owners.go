package signals

import (
	"errors"
	"time"
)

// A tool that forces holds a lock on its slot's second byte. The system drops
// that when the tool dies, and the next owner of the slot does not inherit it.
const (
	forceLockByte = 1
	ownerCheck    = 10 * time.Millisecond
)

// Force holds the request's bits at its values, whatever the PLC writes, in
// place of all that this image has forced before. An empty request ends the
// forces; so do Close and the end of the process. A refusal changes nothing.
func (img *Image) Force(r *Request) error {
	changes, err := img.layout.resolveForces(r, nil)
	if err != nil {
		return err
	}
	img.mapped.RLock()
	defer img.mapped.RUnlock()
	img.forcing.Lock()
	defer img.forcing.Unlock()
	if !img.holdsForceLock {
		// The lock would keep alive what a dead owner of the slot has left.
		if err := img.submit(nil, r.Source, forceFlag); err != nil {
			return err
		}
		if img.holdsForceLock = img.file.lock(img.slotStart(img.slotNumber) + forceLockByte); !img.holdsForceLock {
			return errors.New("the image's lock for forces cannot be taken")
		}
	}
	return img.submit(changes, r.Source, forceFlag)
}

// ForceChanges counts how often the forces have changed.
func (h *Host) ForceChanges() uint64 { return h.forces.changes }

func (h *Host) force(owner int, changes []change, source *[sourceSize]byte) error {
	if h.inputs.replaying {
		return ErrNotWritable
	}
	return h.forces.replace(owner, changes, source)
}

// endOrphanedForces asks the system, so it is no part of the cycle.
func (h *Host) endOrphanedForces(now int64) {
	s := h.shared
	if len(h.forces.list) == 0 || now-s.ownersChecked < int64(ownerCheck) {
		return
	}
	s.ownersChecked = now
	var forcing [hostOwner + 1]bool
	for i := range h.forces.list {
		forcing[h.forces.list[i].owner] = true
	}
	for n := range slotCount {
		if forcing[n] && !s.file.lockedByOther(s.slotStart(n)+forceLockByte) {
			_ = h.forces.replace(n, nil, nil) // nothing cannot be refused
		}
	}
}

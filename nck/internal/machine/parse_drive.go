package machine

import "gopkg.in/yaml.v3"

const (
	defaultDriveDelay, longestDriveDelay     = 0.01, 1
	defaultDriveTimeout, longestDriveTimeout = 0.1, 60
)

func (r *reader) drive(m *Machine, a *Axis, s *section) {
	slide := s.own["drive"]
	for _, p := range r.pairs(slide, "drive") {
		if p.key.Value != "type" {
			continue
		}
		switch kind := r.text(p.value, "type"); kind {
		case "sim":
		case "image", "modbus":
			slide = r.driveLink(slide, kind, m.General.CycleTime, &a.Link)
			r.checkDriveLink(a, s)
		default:
			r.fail(p.value, "the drive's type is %s; it must be sim, image or modbus", quote(p.value))
		}
	}
	a.Drive = r.simulatedDrive(slide, a)
}

// driveLink returns the description of the slide that stands in for the drive.
func (r *reader) driveLink(n *yaml.Node, kind string, cycle float64, link *DriveLink) (slide *yaml.Node) {
	keys := []string{"type", "delay", "timeout", "sim"}
	if kind == "image" {
		keys = append(keys, "counts", "fault_active_low")
	}
	field := r.fields(n, "a drive of type "+kind, keys...)
	*link = DriveLink{
		Real: true, Type: kind, Counts: r.flag(field["counts"], "counts"), FaultActiveLow: r.flag(field["fault_active_low"], "fault_active_low"),
		Delay:   r.number(field["delay"], "delay", defaultDriveDelay, 0, longestDriveDelay),
		Timeout: r.number(field["timeout"], "timeout", defaultDriveTimeout, 0.0001, longestDriveTimeout),
	}
	if least := link.Delay + cycle; link.Timeout < least*(1-1e-9) {
		r.fail(n, "the drive's timeout of %g s would end before an answer can come; make it at least delay and a cycle, %.4g s", link.Timeout, least)
	}
	for _, p := range r.pairs(field["sim"], "sim") {
		if p.key.Value == "type" {
			r.fail(p.key, "sim describes the slide that stands in for this drive, and has no type; remove it")
		}
	}
	return field["sim"]
}

// checkDriveLink refuses data that the drive would not follow.
func (r *reader) checkDriveLink(a *Axis, s *section) {
	switch {
	case a.EncoderCount > 1:
		r.fail(s.at("NUM_ENCS"), "a drive of type %s reports one encoder; NUM_ENCS must be 1", a.Link.Type)
	case a.DescribesCounts && a.Link.Type == "modbus":
		r.fail(s.own["drive"], "a modbus drive's counts are scaled by position_scale in its map; remove ENC_RESOL and the other data that describe counts")
	case a.DescribesCounts && !a.Link.Counts:
		r.fail(s.own["drive"], "this drive reports a position, but the axis's data describe counts; add `counts: true` or remove ENC_RESOL and its like")
	}
	for _, p := range r.pairs(s.own["controller"], "controller") {
		if a.Link.Type == "modbus" && p.key.Value == "output" && p.value.Value == "position" {
			r.fail(p.value, "a modbus drive is told a velocity; remove `output: position`")
		}
	}
}

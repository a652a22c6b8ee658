package machine

var servoKeys = []string{"controller", "monitoring", "compensation"}

func (r *reader) servo(m *Machine, a *Axis, s *section) {
	derive(s, "EQUIV_SPEEDCTRL_TIME", a.Drive.Lag, each(a.SpeedLoopTime[:])...)
	derive(s, "AX_VELO_LIMIT", 1.15*a.TopVelocity(), each(a.AlarmVelocity[:])...)
	derive(s, "AX_EMERGENCY_STOP_TIME", min(0.05, a.TopVelocity()/a.TopAcceleration()), &a.FaultStopTime)
	derive(s, "SERVO_DISABLE_DELAY_TIME", a.FaultStopTime+0.05, &a.DisableDelay)
	deriveWindows(a, s)
	if a.DisableDelay < a.FaultStopTime {
		r.fail(s.at("SERVO_DISABLE_DELAY_TIME"), "SERVO_DISABLE_DELAY_TIME (%g) would cut off the braking; it must be at least AX_EMERGENCY_STOP_TIME (%g)", a.DisableDelay, a.FaultStopTime)
	}
	if given, set := s.first("AX_VELO_LIMIT"), a.FirstGear(); given != nil && s.setting("AX_VELO_LIMIT", set) == nil {
		r.fail(given, "this axis uses only AX_VELO_LIMIT[%d], which this leaves out; give one value for all indices", set)
	}
	r.checkOrders(a, s)
	r.controller(a, s)
	if a.IsSpindle() {
		r.checkSpindleLoop(a, s)
	}
	gain := a.deriveGains(s, m.General.CycleTime)
	r.checkStability(a, s, m.General.CycleTime)
	r.monitoring(a, s, m.General.CycleTime)
	r.compensation(a, s)

	a.given.positioningTime, a.given.standstillDelay = s.first("POSITIONING_TIME") != nil, s.first("STANDSTILL_DELAY_TIME") != nil
	sharing := []*Axis{a}
	for _, earlier := range each(m.Axes) {
		if a.Controller.CommonGain && earlier.Controller.CommonGain {
			sharing, gain = append(sharing, earlier), min(gain, earlier.LowestGain())
		}
	}
	for _, b := range sharing {
		b.deriveFromGain(gain, m.General.CycleTime)
	}
}

// deriveFromGain sets the defaults that a slow loop must not trip over.
func (a *Axis) deriveFromGain(gain, cycle float64) {
	fine, standstill := a.FineWindow*a.WindowFactor[0], a.StandstillTol*a.WindowFactor[0]
	if !a.given.positioningTime {
		a.PositioningTime = max(1, a.settlingTime(fine, gain, cycle)+a.Monitoring.InTargetTime)
	}
	if !a.given.standstillDelay {
		a.StandstillDelay = max(0.4, a.settlingTime(standstill, gain, cycle))
	}
	if !a.given.compensationVelocity {
		a.CompensationVelocity = min(standstill*gain/2, a.MaxVelocity/10)
	}
}

func (r *reader) checkSpindleLoop(a *Axis, s *section) {
	if a.HasEncoder() {
		return
	}
	const message = "a spindle without an encoder has no position loop; remove %s"
	for _, key := range []string{"monitoring", "compensation"} {
		if s.own[key] != nil {
			r.fail(s.own[key], message, key)
		}
	}
	for _, function := range []struct {
		name string
		on   bool
	}{
		{"POSCTRL_INTEGR_ENABLE", a.Integrates}, {"AX_JERK_ENABLE", a.JerkFilter}, {"BACKLASH", a.Backlash != [2]float64{}},
		{"FFW_ACTIVATION_MODE", !a.ProgramSwitches && a.FeedforwardMode != NoFeedforward}, {"ENC_COMP_ENABLE", a.LeadscrewOn != [2]bool{}},
		{"DESVAL_DELAY_ENABLE", a.Delays}, {"DYN_MATCH_ENABLE", a.Matches}, {"DRIFT_ENABLE", a.LearnsDrift},
	} {
		if function.on {
			r.fail(s.at(function.name), message, function.name)
		}
	}
}

func (r *reader) monitoring(a *Axis, s *section, cycle float64) {
	field := r.fields(s.own["monitoring"], "monitoring", "following_error", "following_error_at_full_scale", "following_error_time",
		"following_error_stop", "following_error_from", "motion_step", "motion_time", "acceleration", "in_target_time")
	length := func(key string) float64 { return r.scaled(field, key, r.lengthUnit(a), 0, 1e-9, farthest) }
	a.Monitoring = Monitoring{
		ErrorLimit: length("following_error"), ErrorAtFullScale: length("following_error_at_full_scale"),
		ErrorTime:        r.scaled(field, "following_error_time", 1, 0, 0, 3600),
		ErrorSwitchesOff: r.either(field, "following_error_stop", "ramp", "off") == "off",
		ErrorFromDrive:   r.either(field, "following_error_from", "nc", "drive") == "drive",
		MotionStep:       length("motion_step"), MotionTime: r.scaled(field, "motion_time", 1, 0.5, 0.001, 3600),
		Acceleration: r.scaled(field, "acceleration", r.unitOf("MAX_AX_ACCEL", a), 0, 1e-6, 1e7),
		InTargetTime: r.scaled(field, "in_target_time", 1, 0, 0, 60),
	}
	r.onlyWith(field, "following_error", "following_error_at_full_scale", "following_error_time", "following_error_stop", "following_error_from")
	r.onlyWith(field, "motion_step", "motion_time")

	switch w := &a.Monitoring; {
	case a.PositioningTime > 0 && w.InTargetTime >= a.PositioningTime:
		r.fail(s.at("POSITIONING_TIME"), "POSITIONING_TIME would end before in_target_time (%g); it must be longer", w.InTargetTime)
	case w.ErrorFromDrive && !a.Controller.PositionOutput:
		r.fail(field["following_error_from"], "only a drive that closes the loop has a following error; add `controller: {output: position}` or remove following_error_from")
	case w.MotionStep > a.MaxVelocity*cycle:
		r.fail(field["motion_step"], "even at MAX_AX_VELO the axis covers less than this motion_step in a cycle; it may be %.4g at most", a.MaxVelocity*cycle/r.lengthUnit(a))
	}
}

package machine

import "math"

// PathGeneral holds the general data on the path.
type PathGeneral struct {
	DryRunSwitch int `md:"10704 DRYRUN_MASK" default:"0" only:"0 1 2" change:"reset" is:"When the dry run feed comes and goes: 0 at the block's end, 1 at once, with a brief stop, 2 with no stop, after the blocks that are planned"`
}

// PathData holds a channel's data for the planner.
type PathData struct {
	MaxPathJerk  float64 `md:"20600 MAX_PATH_JERK" unit:"m/s³" default:"100" range:"0.001 1e9" change:"newconf" is:"Highest jerk along the path under SOFT"`
	RadialShare  float64 `md:"20602 CURV_EFFECT_ON_PATH_ACCEL" default:"0" range:"0 0.95" change:"newconf" is:"Share of the acceleration kept for the curvature of arcs; 0 lets the planner choose"`
	AccelReserve float64 `md:"20610 ADD_MOVE_ACCEL_RESERVE" default:"0" range:"0 0.9" change:"newconf" is:"Share of the acceleration that the path leaves unused"`
	QueueLength  int     `md:"28060 MM_IPO_BUFFER_SIZE" default:"4096" range:"64 65536" is:"How many blocks are read ahead"`
	DryRunFeed   float64 `md:"42100 DRY_RUN_FEED" unit:"mm/min" default:"5000" range:"0.001 1e7" change:"now" is:"Feed of a dry run"`
	DryRunMode   int     `md:"42101 DRY_RUN_FEED_MODE" default:"0" only:"0 1 2 10 11 12" change:"now" is:"A dry run takes 0 the larger of F and DRY_RUN_FEED, 1 the smaller, 2 DRY_RUN_FEED; with 10 more, threads and taps keep their feed"`
	AccelCap     float64 `md:"42500 SD_MAX_PATH_ACCEL" unit:"m/s²" default:"10000" range:"0.001 1e9" change:"reset" is:"Highest acceleration along the path"`
	CapsAccel    bool    `md:"42502 IS_SD_MAX_PATH_ACCEL" default:"0" change:"reset" is:"SD_MAX_PATH_ACCEL counts"`
	JerkCap      float64 `md:"42510 SD_MAX_PATH_JERK" unit:"m/s³" default:"100000" range:"0.001 1e9" change:"reset" is:"Highest jerk along the path under SOFT, if lower than MAX_PATH_JERK"`
	CapsJerk     bool    `md:"42512 IS_SD_MAX_PATH_JERK" default:"0" change:"reset" is:"SD_MAX_PATH_JERK counts"`

	Rules PathRules
}

// PathAxisData holds an axis's dynamic limits, by dynamic set: DYNNORM, DYNPOS, DYNROUGH, DYNSEMIFIN, DYNFINISH.
type PathAxisData struct {
	MaxAccel         [5]float64 `md:"32300 MAX_AX_ACCEL" unit:"acceleration" default:"1" range:"0.001 1e6" change:"newconf" is:"Highest acceleration"`
	CornerFactor     [5]float64 `md:"32310 MAX_ACCEL_OVL_FACTOR" default:"1.2" range:"1 100" change:"newconf" is:"By how much a corner in G64 may exceed MAX_AX_ACCEL"`
	MaxJerk          [5]float64 `md:"32431 MAX_AX_JERK" unit:"jerk" default:"1e6" range:"0.001 1e9" change:"newconf" is:"Highest jerk on a path under SOFT"`
	StepJerk         [5]float64 `md:"32432 PATH_TRANS_JERK_LIM" unit:"jerk" default:"1e6" range:"0.001 1e9" change:"newconf" is:"Highest jerk where the curvature steps from one block to the next"`
	SoftFactor       [5]float64 `md:"32433 SOFT_ACCEL_FACTOR" default:"1" range:"0.001 1" change:"newconf" is:"Factor on MAX_AX_ACCEL under SOFT and SOFTA"`
	RapidAccelFactor float64    `md:"32434 G00_ACCEL_FACTOR" default:"1" range:"0.001 100" change:"newconf" is:"Factor on MAX_AX_ACCEL in G0"`
	RapidJerkFactor  float64    `md:"32435 G00_JERK_FACTOR" default:"1" range:"0.001 1000" change:"newconf" is:"Factor on MAX_AX_JERK in G0"`
}

// PathRules are a channel's `path` keys: limits and thresholds that other
// controls have and SINUMERIK lacks. Each is off unless it is set.
type PathRules struct {
	// Velocity caps every path, and RapidVelocity that of G0.
	Velocity, RapidVelocity float64
	// CornerVelocity is the lowest to which a corner in G64 slows the path.
	CornerVelocity float64
	// A corner below FreeAngle is not judged, and one above StopAngle or ChordError is a stop.
	FreeAngle, StopAngle, ChordError float64
	// A curve may be run at CurveVelocity if it has CurveRadius, and always at LeastCurveVelocity.
	CurveVelocity, CurveRadius, LeastCurveVelocity float64
	// StopTime is waited after each exact stop.
	StopTime float64
	// ErrorDeceleration, unless 0, is that of the path when a fault stops one of its axes.
	ErrorDeceleration float64
	// StartBlocks are read before a continuous path sets off.
	StartBlocks int
}

// JudgesCorners reports whether any of the thresholds for corners is set.
func (r *PathRules) JudgesCorners() bool {
	return r.StopAngle < math.Pi || !math.IsInf(r.ChordError, 1) || !math.IsInf(r.CurveVelocity, 1)
}

// VelocityOn returns the highest velocity on a curve with a radius.
func (r *PathRules) VelocityOn(radius float64) float64 {
	return max(r.CurveVelocity*math.Sqrt(radius/r.CurveRadius), r.LeastCurveVelocity)
}

package machine

// CouplingData holds an axis's data as a follower.
type CouplingData struct {
	CoarseSyncWindow     float64 `md:"37200 COUPLE_POS_TOL_COARSE" unit:"length" default:"1" range:"0 1e6" change:"newconf" is:"How far a follower may be from its law for DB31.DBX98.1"`
	FineSyncWindow       float64 `md:"37210 COUPLE_POS_TOL_FINE" unit:"length" default:"0.5" range:"0 1e6" change:"newconf" is:"The same for DB31.DBX98.0"`
	CoarseVelocityWindow float64 `md:"37220 COUPLE_VELO_TOL_COARSE" unit:"velocity" default:"60" range:"0 1e7" change:"newconf" is:"How far a follower's velocity may be from its law for DB31.DBX98.1, in a coupling by velocity"`
	FineVelocityWindow   float64 `md:"37230 COUPLE_VELO_TOL_FINE" unit:"velocity" default:"30" range:"0 1e7" change:"newconf" is:"The same for DB31.DBX98.0"`

	LeadType      int     `md:"43100 LEAD_TYPE" default:"1" only:"0 1" change:"now" is:"What LEADON takes of this axis as a leader: 0 its actual position, 1 its setpoint"`
	TableInShift  float64 `md:"43102 LEAD_OFFSET_IN_POS" default:"0" range:"-1e8 1e8" change:"now" is:"Added to the input of this follower's curve tables, in the leader's unit"`
	TableInScale  float64 `md:"43104 LEAD_SCALE_IN_POS" default:"1" range:"-1e8 1e8" change:"now" is:"Multiplies the leader's position before that"`
	TableOutShift float64 `md:"43106 LEAD_OFFSET_OUT_POS" unit:"length" default:"0" range:"-1e8 1e8" change:"now" is:"Added to the value of this follower's curve tables"`
	TableOutScale float64 `md:"43108 LEAD_SCALE_OUT_POS" default:"1" range:"-1e8 1e8" change:"now" is:"Multiplies the table's value before that"`
}

// CouplingGeneral holds the data of all couplings.
type CouplingGeneral struct {
	MostGears int `md:"11660 NUM_EG" default:"31" range:"0 31" is:"How many electronic gears EGDEF may define at a time"`
}

// The couplings' bits of RESET_MODE_MASK and START_MODE_MASK, and those of SUPPRESS_ALARM_MASK.
const (
	MaskTrail = 1 << 8
	MaskLead  = 1 << 13

	HidesOpenCoupling  = 1 << 29
	HidesCancelledSync = 1 << 31
)

// FollowerData holds more of an axis's data as a follower: how it and its leaders act on each other.
type FollowerData struct {
	LeadOptions       int     `md:"37160 LEAD_FUNCTION_MASK" default:"0" only:"0 2" change:"newconf" is:"With bit 1, the axis disable of a leader that this axis follows by a curve table does not hold this axis's own moves"`
	WarningShare      float64 `md:"37550 EG_VEL_WARNING" default:"90" range:"0 100" change:"newconf" is:"The percentage of its velocity and its acceleration limit above which a follower sets DB31.DBX98.5 and DB31.DBX98.6"`
	AcceleratingShare float64 `md:"37560 EG_ACC_TOL" default:"25" range:"0 100" change:"newconf" is:"The percentage of its acceleration limit above which a follower sets DB31.DBX99.3"`
}

// IgnoresLeadersDisable is bit 1 of LEAD_FUNCTION_MASK.
func (d *FollowerData) IgnoresLeadersDisable() bool { return d.LeadOptions&2 != 0 }

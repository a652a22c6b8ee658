// Package machine reads machine files into typed data.
//
// The tagged fields in this file and the data_ files are the table of machine data: each says its
// number and name, its unit, its default and range in that unit, and its
// meaning. Once loaded, a field holds mm, degrees and seconds. A default that
// begins with "=" follows from other data; see derive. A datum with a change
// tag may be written while the control runs, so nothing may keep a copy of it.
//
// Parse goes through the parse_ files, one for each part of a machine file.
package machine

import (
	"github.com/softnck/softnck/drives/sim"
	"github.com/softnck/softnck/nck/internal/gcode"
)

// Machine is a whole machine file.
type Machine struct {
	Name           string
	General        General
	PLC            PLC
	ProgramFolders []string
	ModeGroups     int
	Channels       []Channel
	Axes           []Axis
	Tools          []Tool
	Curves         []Curve
	// Offsets holds the settable frames' offsets by machine axis: G500, G54 to G57, G505 and so on. One that is not given is nil.
	Offsets [MaxFrames][]float64
	// Messages are the PLC's, by number.
	Messages map[int]Message
	// ProgramNumbers names the programs that the PLC may select by number.
	ProgramNumbers map[int]string
	ProbeBoxes     []ProbeBox
	// Revision counts the writes from programs and from outside, so that nobody needs to poll a datum.
	Revision int
}

// Message is what a bit of DB2 says and does.
type Message struct {
	Text string
	// Acknowledge keeps it active after its bit has fallen, until the cancel key.
	Acknowledge                bool
	FeedDisable, ReadInDisable bool
	// Channel is the one that it holds; 0 is all.
	Channel int
}

// PLC says how events are acknowledged.
type PLC struct {
	AutoAcknowledge bool
	Hold            float64
}

// OverrideSteps is how many positions a Gray-coded switch has.
const OverrideSteps = 31

// General holds the $MN_ and $SN_ data.
type General struct {
	LanguageGeneral
	CamGeneral
	CouplingGeneral
	CurveGeneral
	FastIOGeneral
	TravelGeneral
	ProbeGeneral
	InterruptGeneral
	FeedGeneral
	PathGeneral
	JogGeneral
	RangeGeneral
	SpindleGeneral
	ThreadGeneral

	ModeGroupOf    [10]int `md:"10010 ASSIGN_CHAN_TO_MODE_GROUP" default:"1" range:"0 10" is:"Mode group of each channel"`
	CycleTime      float64 `md:"10061 POSCTRL_CYCLE_TIME" unit:"s" default:"0.001" range:"0.0001 0.1" is:"Time from one cycle to the next"`
	PLCTimeout     float64 `md:"10100 PLC_CYCLIC_TIMEOUT" unit:"s" default:"0.5" range:"0 3600" is:"How long an external PLC's heartbeat may stand; 0 switches off the wait for it and the watchdog"`
	PLCStartupTime float64 `md:"10120 PLC_RUNNINGUP_TIMEOUT" unit:"s" default:"0" range:"0 86400" is:"How long the first heartbeat may take before alarm 2001; 0 is for ever"`
	StepsPerMM     float64 `md:"10200 INT_INCR_PER_MM" unit:"1/mm" default:"100000" range:"1 1e9" is:"Programmed lengths are rounded to this grid"`
	StepsPerDegree float64 `md:"10210 INT_INCR_PER_DEG" unit:"1/deg" default:"100000" range:"1 1e9" is:"Programmed angles are rounded to this grid"`
	StartMode      [10]int `md:"10720 OPERATING_MODE_DEFAULT" default:"7" only:"0 2 6 7" is:"Mode of each group at power-on: 0 AUTO, 2 MDA, 6 JOG, 7 JOG with REF"`

	SuppressedAlarms int `md:"11410 SUPPRESS_ALARM_MASK" default:"0" bits:"3 10 12 29 31" change:"reset" is:"Bit 3 hides alarm 22010, bit 10 alarms 10604 and 10605, bit 12 alarm 10607, bit 29 alarm 16772, and bit 31 alarm 16774"`

	AxisGray            bool                   `md:"12000 OVR_AX_IS_GRAY_CODE" default:"0" is:"The axis override is a Gray-coded switch position"`
	AxisFactors         [OverrideSteps]float64 `md:"12010 OVR_FACTOR_AX_SPEED" default:"0 .01 .02 .04 .06 .08 .1 .2 .3 .4 .5 .6 .7 .75 .8 .85 .9 .95 1 1.05 1.1 1.15 1.2" range:"0 2" is:"Axis override at each switch position"`
	FeedGray            bool                   `md:"12020 OVR_FEED_IS_GRAY_CODE" default:"0" is:"The feed override is a Gray-coded switch position"`
	FeedFactors         [OverrideSteps]float64 `md:"12030 OVR_FACTOR_FEEDRATE" default:"0 .01 .02 .04 .06 .08 .1 .2 .3 .4 .5 .6 .7 .75 .8 .85 .9 .95 1 1.05 1.1 1.15 1.2" range:"0 2" is:"Feed override at each switch position"`
	RapidGray           bool                   `md:"12040 OVR_RAPID_IS_GRAY_CODE" default:"0" is:"The rapid override is a Gray-coded switch position"`
	RapidFactors        [OverrideSteps]float64 `md:"12050 OVR_FACTOR_RAPID_TRA" default:"0 .01 .02 .04 .06 .08 .1 .2 .3 .4 .5 .6 .7 .75 .8 .85 .9 .95 1" range:"0 1" is:"Rapid override at each switch position"`
	SpindleGray         bool                   `md:"12060 OVR_SPIND_IS_GRAY_CODE" default:"0" is:"The spindle override is a Gray-coded switch position"`
	SpindleFactors      [OverrideSteps]float64 `md:"12070 OVR_FACTOR_SPIND_SPEED" default:".5 .55 .6 .65 .7 .75 .8 .85 .9 .95 1 1.05 1.1 1.15 1.2" range:"0 2" is:"Spindle override at each switch position"`
	OverrideProgrammedS bool                   `md:"12080 OVR_REFERENCE_IS_PROG_FEED" default:"1" is:"The spindle override scales S before, not after, it is limited"`
	OverrideLimitedFeed bool                   `md:"12082 OVR_REFERENCE_IS_MIN_FEED" default:"0" is:"The feed override scales F after, not before, the axes have limited it"`
	OverrideLimit       float64                `md:"12100 OVR_FACTOR_LIMIT_BIN" default:"1.2" range:"0.01 2" is:"Highest override that is given in percent"`

	UserInts   [32]int    `md:"14510 USER_DATA_INT" default:"0" range:"-32768 32767" change:"now" is:"Numbers for the PLC, shown from DB6.DBW0 on"`
	UserBytes  [32]int    `md:"14512 USER_DATA_HEX" default:"0" range:"0 255" change:"now" is:"Bytes for the PLC, shown from DB6.DBB64 on"`
	UserFloats [8]float64 `md:"14514 USER_DATA_FLOAT" default:"0" range:"-1e15 1e15" change:"now" is:"REALs for the PLC, shown from DB6.DBD96 on"`
}

// Channel holds a channel's axes and its $MC_ and $SC_ data.
type Channel struct {
	// Axes are indices of Machine.Axes, with those spindles that programs may move as axes.
	Axes []int
	// Geometry holds three indices of Axes; -1 is absent.
	Geometry [3]int
	// GeometryFirst holds every index of Axes, those of the geometry axes first.
	GeometryFirst []int
	// Spindles are indices of Machine.Axes.
	Spindles   []int
	ResetModes gcode.Modes

	LanguageData
	ContourData
	CurveData
	FeedData
	PathData
	JogChannelData
	ReferenceChannelData
	SpindleChannelData
	SynchronousData
	ThreadData
	RetractData
	SearchData
	TurningData
	ActionData

	ResetValues   [gcode.Groups]int `md:"20150 GCODE_RESET_VALUES" default:"0" range:"0 255" is:"Function of each G group at the start of a program; index 0 is group 1, and 0 keeps the default"`
	DefaultEdge   int               `md:"20270 CUTTING_EDGE_DEFAULT" default:"1" range:"0 9" is:"D after a tool change"`
	WholeH        bool              `md:"22110 AUXFU_H_TYPE_INT" default:"0" is:"H values are DINT, not REAL"`
	OutputM       int               `md:"22200 AUXFU_M_SYNC_TYPE" default:"1" only:"0 1 2 3" change:"reset" is:"When M functions without a fixed meaning are output: 0 before, 1 during, 2 after the move, 3 never"`
	OutputS       int               `md:"22210 AUXFU_S_SYNC_TYPE" default:"1" only:"0 1 2 3" change:"reset" is:"The same for S"`
	OutputT       int               `md:"22220 AUXFU_T_SYNC_TYPE" default:"1" only:"0 1 2 3" change:"reset" is:"The same for T"`
	OutputH       int               `md:"22230 AUXFU_H_SYNC_TYPE" default:"1" only:"0 1 2 3" change:"reset" is:"The same for H"`
	OutputF       int               `md:"22240 AUXFU_F_SYNC_TYPE" default:"3" only:"0 1 2 3" change:"reset" is:"The same for F"`
	OutputD       int               `md:"22250 AUXFU_D_SYNC_TYPE" default:"1" only:"0 1 2 3" change:"reset" is:"The same for D"`
	ChangeToolByM bool              `md:"22550 TOOL_CHANGE_MODE" default:"0" is:"T only prepares a tool, and an M function makes it the active one"`
	ToolChangeM   int               `md:"22560 TOOL_CHANGE_M_CODE" default:"6" range:"6 99999999" is:"The M function that changes the tool"`
}

// Axis holds an axis's drive and its $MA_ and $SA_ data. A uses tag names the
// one index that is in force.
type Axis struct {
	Name string
	// Drive is the simulated slide, and Link says what stands in its place.
	Drive sim.Config
	Link  DriveLink

	PathAxisData
	FeedAxisData
	ServoData
	EncoderData
	ReferenceData
	JogData
	RangeData
	SpindleData
	TurningAxisData
	TravelData
	TangentData
	ExchangeData
	PositioningData
	OscillationData
	FixedStopData
	RetractAxisData
	GantryData
	CouplingData
	FollowerData

	Moves       PLCMoves
	PLCCoupling PLCCoupling
	FeedSync    FeedSync
	TwoSpeed    TwoSpeed

	MasterChannel int     `md:"30550 AXCONF_ASSIGN_MASTER_CHAN" default:"=the first channel that lists it, else 1" range:"0 10" is:"Channel that has the axis at power-on, so that its mode, stop and reset act on it"`
	MaxVelocity   float64 `md:"32000 MAX_AX_VELO" unit:"velocity" default:"10000" range:"1e-6 1e7" change:"newconf" is:"Highest velocity, and that of G0"`
}

package alarm

const (
	programFault = StopsChannel
	sequenceStop = StopsChannel | DisablesStart
	groupFault   = sequenceStop | GroupNotReady
	controlFault = groupFault | NCNotReady
)

// The table of alarms, by their SINUMERIK numbers.
var (
	PLCSilent = define(2000, controlFault, ByPLCAndReset, "the PLC's heartbeat has stopped",
		"Get the PLC and its link running, then reset. For a slow PLC, raise PLC_CYCLIC_TIMEOUT.")
	PLCAbsent = define(2001, controlFault, ByPLCAndReset, "the PLC has not started",
		"Have the PLC change DB62.DBW0 in every scan, then reset.")
	EmergencyStop = define(3000, controlFault, ByAcknowledgement, "emergency stop",
		"Clear DB10.DBX56.1, then hold DB10.DBX56.2 and DB11.DBX0.7 until DB10.DBX106.1 falls.")

	NotReferenced = define(10203, 0, ByStart, "NC start needs referenced axes",
		"Reference in JOG with REF, or set REFP_NC_START_LOCK to 0.")
	LimitInMotion = define(10620, sequenceStop, ByReset, "the running block now leads beyond a software limit",
		"Reset. Switch to the second limit only where the block keeps within it.")
	OnSoftwareLimit = define(10621, 0, ByItself, "the axis stands on its software limit",
		"Jog the other way.")
	BeyondLimit = define(10720, programFault, ByStart, "the block leads beyond a software limit",
		"Check the position, the work offset and the tool length.")
	NoFeed = define(10860, programFault, ByStart, "no feed is programmed",
		"Program F before the first G1, G2 or G3.")
	SpindleAsAxis = define(10862, programFault, ByStart, "a spindle is programmed as a path axis",
		"Position the spindle with SPOS, or move it as an axis under G94, in a block without M3, M4, M5 or SPOS.")
	AddressTwice = define(12010, programFault, ByStart, "an address stands twice in the block",
		"Remove one, or split the block.")
	GroupTwice = define(12060, programFault, ByStart, "two functions of one G group stand in the block",
		"Remove one, or split the block.")
	Syntax = define(12080, programFault, ByStart, "syntax error",
		"Correct the block.")
	Contradiction = define(12110, programFault, ByStart, "the words of the block do not go together",
		"Correct or split the block.")
	NotAvailable = define(12140, programFault, ByStart, "this version lacks the function",
		"Write the program without it; docs/reference/language.md lists what works.")
	DefinedTwice = define(12170, programFault, ByStart, "the name is taken",
		"Give the variable another name.")
	UnknownG = define(12470, programFault, ByStart, "unknown G function",
		"Correct the number; docs/reference/language.md lists what works.")
	UnknownName = define(12550, programFault, ByStart, "unknown name",
		"Correct the spelling, or declare the variable with DEF.")
	NoEnd = define(14000, sequenceStop, ByReset, "the file ends before the program does",
		"End the program with M30 or M2.")
	NoProgram = define(14014, 0, ByCancel, "there is no program to start",
		"Select a program in AUTO, or enter blocks in MDA.")
	ArcEnd = define(14040, programFault, ByStart, "the arc's end point is not on its circle",
		"Check the end point, the plane, and I, J and K, which count from the start point.")
	Arithmetic = define(14051, programFault, ByStart, "arithmetic error",
		"Correct the expression or the values that go into it.")
	WrongAxisType = define(14092, programFault, ByStart, "the block needs another type of axis",
		"For a plane, choose it with G17, G18 or G19, or complete `geometry` in the machine file. For a positioning axis, see docs/positioning.md.")
	ZeroRadius = define(14095, programFault, ByStart, "the arc has no radius",
		"Give the centre with I, J or K, counted from the start point.")
	TooManyFunctions = define(14750, programFault, ByStart, "too many auxiliary functions in the block",
		"A block takes 5 M, 3 S and 3 H, and 10 functions in all; split it.")
	FunctionsClash = define(14760, programFault, ByStart, "two auxiliary functions of the block exclude each other",
		"Remove one, or split the block.")
	BadFunction = define(14770, programFault, ByStart, "an auxiliary function has a wrong value",
		"Correct the value.")
	BadFeed = define(14800, programFault, ByStart, "the feed is out of range",
		"Program an F above 0.")
	NoSpindle = define(16105, sequenceStop, ByReset, "the channel has no such spindle",
		"Correct the number, or list the spindle in the channel's axes.")
	ModuloPosition = define(16830, programFault, ByStart, "the position is outside the modulo range",
		"Program a position within the range, or whole turns with G91 or IC.")
	BadIndex = define(17020, programFault, ByStart, "the index is out of range",
		"Correct the index; MM_NUM_R_PARAM sets the number of R parameters.")
	NoEdge = define(17181, programFault, ByStart, "the tool has no such cutting edge",
		"Program a D that the tool has, or D0 for no offset; `edges` in the machine file adds D2 to D9.")
	NoTool = define(17190, programFault, ByStart, "there is no such tool",
		"Correct T, or add the tool to `tools` in the machine file.")
	ReferenceLost = define(17810, sequenceStop, ByReset, "the program needs an axis that has lost its reference",
		"Reset and reference it again. Parking, with DB31.DBX1.5 at 0, loses the reference.")

	CamNotFound = define(20000, sequenceStop, ByReset, "the reference cam was not found",
		"Check that the PLC passes the cam to DB31.DBX12.7, and REFP_CAM_DIR_IS_MINUS and REFP_MAX_CAM_DIST.")
	CamLost = define(20001, sequenceStop, ByReset, "the axis ran over its reference cam",
		"Lower REFP_VELO_SEARCH_CAM or lengthen the cam.")
	MarkNotFound = define(20002, sequenceStop, ByReset, "the zero mark was not found",
		"Check the encoder, the cam signal and REFP_MAX_MARKER_DIST.")
	ReferencingAborted = define(20005, sequenceStop, ByReset, "referencing was broken off",
		"Keep the override above 0 while the axis seeks its zero mark.")
	MarkSpeed = define(20006, sequenceStop, ByReset, "the axis does not reach its search velocity by the cam's edge",
		"Lower REFP_VELO_SEARCH_MARKER or raise SPIND_DES_VELO_TOL.")
	EnableLost = define(21612, sequenceStop|FollowsUp, ByCancel, "an enable was taken away in motion",
		"Keep DB31.DBX1.5, DBX2.1 and DBX21.7 set until the axis is stationary.")
	HardwareLimit = define(21614, sequenceStop, ByReset, "the axis is on a limit switch",
		"Jog off the switch, in JOG without REF, then reset.")
	TooFast = define(25030, groupFault, ByGroupReset, "the axis is faster than AX_VELO_LIMIT",
		"Check the drive, POSCTRL_GAIN and AX_VELO_LIMIT.")
	OffContour = define(25050, groupFault, ByGroupReset, "the axis does not follow its setpoint",
		"Look for a jam or a collision; else check CONTOUR_TOL and EQUIV_SPEEDCTRL_TIME.")
	DriveFault = define(25201, groupFault, ByGroupReset, "the drive reports a fault",
		"Remove the fault at the drive, then reset.")
)

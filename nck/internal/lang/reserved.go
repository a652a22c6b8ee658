package lang

import "strings"

// Name is room for a name in upper case, to look it up without allocating.
type Name [MaxNameLength]byte

// Upper returns a name in upper case, cut to MaxNameLength and valid until the next call.
func (n *Name) Upper(name string) []byte {
	upper := n[:copy(n[:], name)]
	for i, c := range upper {
		upper[i] = toUpper(c)
	}
	return upper
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range strings.Fields(words) {
		set[word] = true
	}
	return set
}

// The words that the grammar or the interpreter knows, besides statements and G functions.
var knownWords = wordSet(`REAL INT BOOL CHAR STRING AXIS VAR TRUE FALSE NOT B_NOT DIV MOD B_AND B_XOR B_OR AND XOR OR
	TO OF DEFAULT AS SET REP SAVE SBLOF SBLON DISPLOF RET STOPRE SETAL NEWCONF AX
	MEAS MEAW SETINT CLRINT DISABLE ENABLE PRIO REPOSA REPOSL RMI RMB RME RMIBL RMBBL RMEBL
	MSG SETMS CYCLE800 WORKPIECE GROUP_BEGIN GROUP_END
	CDOF TRAFOOF DRFOF CORROF TOROTOF PAROTOF RTLION RTLIOF SPATH UPATH ORIWKS ORIMKS ORIAXES ORIVECT
	AC IC DC ACP ACN CAC CIC CDC CACP CACN SUPA CR AR AP RP TURN CHF CHR RND RNDM FRC FRCM OFFN
	TRANS ATRANS ROT AROT RPL SCALE ASCALE MIRROR AMIRROR CTRANS CFINE CROT CSCALE CMIRROR
	ADIS ADISPOS CTOL CYCLE832 FGROUP FGREF FL FA FB FP FLIM OVR OVRA ACC BRISKA SOFTA POS
	SPOS SPOSA SPCON SPCOF WAITS LIMS SVC SCC SPI VELOLIM FINEA COARSEA IPOENDA IPOBRKA SCPARA
	COUPDEF COUPON COUPONC COUPOF COUPOFS COUPDEL COUPRES
	TRAILON TRAILOF LEADON LEADOF EGDEF EGON EGONSYN EGONSYNE EGOFS EGOFC EGDEL WAITC
	CPDEF CPDEL CPON CPOF CPLA CPLDEF CPLDEL CPLON CPLOF CPLNUM CPLDEN CPLCTID CPLSETVAL CPLPOS CPLINTR CPLINSC CPLOUTTR CPLOUTSC
	CPBC CPFRS CPFPOS CPFMSON CPFMON CPFMOF CPMRESET CPMSTART CPSYNCOP CPSYNFIP CPSYNCOV CPSYNFIV
	CTABDEF CTABEND CTABDEL CTABLOCK CTABUNLOCK POLY PO ASPLINE CSPLINE BAUTO BNAT BTAN EAUTO ENAT ETAN
	OS OSP1 OSP2 OST1 OST2 OSNSC OSE OSB OSCTRL OSCILL POSP
	POSA WAITP ADISPOSA GET GETD RELEASE INIT START WAITM WAITMC WAITE SETM CLEARM
	TANG TANGON TANGOF TANGDEL TLIFT
	FXS FXST FXSW DILF ALF POLF POLFA POLFMASK POLFMLIN ESRS ESRR LIFTFAST
	FZ FPR FPRAON FPRAOF SF DITS DITE DELAYFSTON DELAYFSTOF DELDTG RDISABLE MOV
	DIAMON DIAM90 DIAMCYCOF DIAMONA DIAMOFA DIAM90A DIACYCOFA DIAMCHANA DIAMCHAN DAC DIC RAC RIC`)

// listWords are assigned a list in round brackets, as in POSP[X]=(5,1,1).
var listWords = wordSet(`OSCTRL OSCILL POSP PO`)

// The cycles that come with the control are subprograms, and their names are taken.
var cycleNames = wordSet(`CYCLE81 CYCLE82 CYCLE83 CYCLE84 CYCLE85 CYCLE840`)

// Words of the real language that this version lacks. Knowing them makes the
// alarm say so, where it would else speak of a typing error.
var missingWords = wordSet(`
	PCALL CALLPATH ISOCALL RETB DISPLON ACTBLOCNO PREPRO FRAME QU
	PRESETON TRAORI TRANSMIT TRACYL ORIRESET TOROT TOFRAME PAROT
	KONT KONTC KONTT CUT3DC CUT3DF BSPLINE
	DRIVE DL
	CPSETTYPE CPRES CPMVDI CPMALARM CPMPRT CPSYNCOP2 CPSYNFIP2
	LOCK UNLOCK STOPREOF SYNFCT FCTDEF ICYCON ICYCOF
	GEOAX FOC FOCON FOCOF
	MEASA MEAWA MEAC BLSYNC REPOSQ REPOSQA REPOSH REPOSHA RMN RMNBL DISR DISPR IPTRLOCK IPTRUNLOCK
	CYCLE86 HOLES1 HOLES2 POCKET3 POCKET4`)

// IsReserved reports whether the language uses a name, which therefore cannot
// be that of a variable or an axis.
func IsReserved(name string) bool {
	var room Name
	upper := room.Upper(name)
	return IsKnown(name) || cycleNames[string(upper)] || missingWords[string(upper)]
}

// IsKnown reports whether a name is a word of the language that works, and so no subprogram's.
func IsKnown(name string) bool {
	var room Name
	upper := room.Upper(name)
	return knownWords[string(upper)] || keywords[string(upper)] != None
}

// IsMissing reports whether a name that nothing here knows is one of the real language.
func IsMissing(name string) bool {
	var room Name
	return name[0] == '$' || missingWords[string(room.Upper(name))]
}

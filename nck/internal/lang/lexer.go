package lang

import (
	"strconv"
	"strings"
)

type tokenKind uint8

const (
	endToken     tokenKind = iota // of the line, or where its comment begins
	letterToken                   // one letter: an address
	nameToken                     // two letters or more, or one that begins with _ or $
	numberToken                   // without sign
	stringToken                   // with its quotes
	symbolToken                   // an operator or bracket
	invalidToken                  // with the problem in the lexer
)

type token struct {
	kind   tokenKind
	text   string
	start  int
	number float64
}

// A lexer splits a line. Spaces between tokens are optional: a single letter
// ends where a digit begins, which is what makes G1X10Y20 three words.
type lexer struct {
	line    string
	at      int
	problem string
}

func toUpper(c byte) byte {
	if c >= 'a' && c <= 'z' {
		return c - 'a' + 'A'
	}
	return c
}

// IsDigit reports whether a byte is one of 0 to 9.
func IsDigit(c byte) bool { return c >= '0' && c <= '9' }

func isLetter(c byte) bool { return toUpper(c) >= 'A' && toUpper(c) <= 'Z' || c == '_' }

// peek returns the byte so far ahead, or 0 beyond the line.
func (l *lexer) peek(ahead int) byte {
	if l.at+ahead < len(l.line) {
		return l.line[l.at+ahead]
	}
	return 0
}

func (l *lexer) skipSpaces() {
	for l.peek(0) == ' ' || l.peek(0) == '\t' {
		l.at++
	}
}

func (l *lexer) next() token {
	l.skipSpaces()
	t := token{start: l.at}
	switch c := l.peek(0); {
	case l.at == len(l.line) || c == ';':
		return t
	case c == '$' || c == '_' || isLetter(c) && isLetter(l.peek(1)):
		t.kind = l.name()
	case isLetter(c):
		t.kind = letterToken
		l.at++
	case IsDigit(c) || c == '.' && IsDigit(l.peek(1)):
		t.kind, t.number = l.decimal()
	case c == '\'':
		t.kind, t.number = l.bitPattern()
	case c == '"':
		t.kind = l.quoted('"', stringToken)
	default:
		t.kind = l.symbol()
	}
	t.text = l.line[t.start:l.at]
	return t
}

func (l *lexer) invalid(problem string) tokenKind {
	l.problem = problem
	return invalidToken
}

const nameTooLong = "a name may have 31 characters, unlike %s"

// withDigits extends the letter that was read last by the digits after it.
func (l *lexer) withDigits(letter token) string {
	for IsDigit(l.peek(0)) {
		l.at++
	}
	return l.line[letter.start:l.at]
}

func (l *lexer) name() tokenKind {
	start := l.at
	if l.peek(0) == '$' && l.peek(1) == '$' {
		l.at++
	}
	for l.at++; isLetter(l.peek(0)) || IsDigit(l.peek(0)); {
		l.at++
	}
	if l.at-start > MaxNameLength {
		return l.invalid(nameTooLong)
	}
	return nameToken
}

// wholeNumber reads digits, continuing a value, and returns how many there were.
// It stops counting beyond the digits that a float64 holds exactly.
func (l *lexer) wholeNumber(value int64) (int64, int) {
	rest, digits := l.line[l.at:], 0
	for ; digits < len(rest) && IsDigit(rest[digits]); digits++ {
		if value < 1e16 {
			value = value*10 + int64(rest[digits]-'0')
		}
	}
	l.at += digits
	return value, digits
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// decimal reads 12, 12., .5 or 1.2EX-3.
func (l *lexer) decimal() (tokenKind, float64) {
	const mostDigits, highestExponent = 40, 260 // together within a float64
	start, decimals := l.at, 0
	whole, digits := l.wholeNumber(0)
	if l.peek(0) == '.' {
		l.at++
		whole, decimals = l.wholeNumber(whole)
	}
	value := float64(whole)
	switch digits += decimals; {
	case l.peek(0) == '.' || digits > mostDigits:
		l.at = min(l.at+1, len(l.line))
		return l.invalid("%s is no number; write one point and up to 40 digits"), 0
	case digits < len(powersOfTen):
		value /= powersOfTen[decimals] // both are exact, so the quotient is rounded correctly
	default:
		value, _ = strconv.ParseFloat(l.line[start:l.at], 64) // the form was checked above
	}
	if toUpper(l.peek(0)) != 'E' || toUpper(l.peek(1)) != 'X' {
		return numberToken, value
	}
	l.at += 2
	negative := l.peek(0) == '-'
	if negative || l.peek(0) == '+' {
		l.at++
	}
	exponent, digits := l.wholeNumber(0)
	if digits == 0 || exponent > highestExponent {
		return l.invalid("%s needs an exponent from -260 to 260, as in 1.5EX-3"), 0
	}
	for ; exponent > 0; exponent -= 15 {
		if factor := powersOfTen[min(exponent, 15)]; negative {
			value /= factor
		} else {
			value *= factor
		}
	}
	return numberToken, value
}

// ParseNumber reads a text that is one number, with or without a sign.
func ParseNumber(text string) (value float64, isNumber bool) {
	l, sign := lexer{line: text}, 1.0
	t := l.next()
	if t.text == "-" {
		sign = -1
	}
	if t.text == "-" || t.text == "+" {
		t = l.next()
	}
	return sign * t.number, t.kind == numberToken && l.next().start == len(text)
}

// bitPattern reads 'H1F' or 'B101' as a 32-bit INT.
func (l *lexer) bitPattern() (tokenKind, float64) {
	const problem = "%s is no number; write up to 32 bits as in 'H1F' or 'B101'"
	start, base := l.at, 0
	switch toUpper(l.peek(1)) {
	case 'H':
		base = 16
	case 'B':
		base = 2
	}
	if l.quoted('\'', numberToken) == invalidToken || base == 0 || l.at-start < len("'H1'") {
		return l.invalid(problem), 0
	}
	var value uint64
	for i := start + 2; i < l.at-1; i++ {
		digit := strings.IndexByte("0123456789ABCDEF"[:base], toUpper(l.line[i]))
		if value = value*uint64(base) + uint64(digit); digit < 0 || value>>32 != 0 {
			return l.invalid(problem), 0
		}
	}
	return numberToken, float64(int32(value))
}

func (l *lexer) quoted(quote byte, kind tokenKind) tokenKind {
	length := strings.IndexByte(l.line[l.at+1:], quote)
	if length < 0 {
		l.at = len(l.line)
		return l.invalid("%s lacks its closing quote")
	}
	l.at += length + 2
	return kind
}

func (l *lexer) symbol() tokenKind {
	switch pair := l.line[l.at:min(l.at+2, len(l.line))]; pair {
	case "==", "<>", "<=", ">=", "<<":
		l.at += 2
		return symbolToken
	}
	if l.at++; strings.IndexByte("+-*/=<>()[],:", l.line[l.at-1]) >= 0 {
		return symbolToken
	}
	l.at = len(l.line)
	return l.invalid("cannot read %s; a comment begins with a semicolon")
}

package lang

// plainWords takes a run of words such as, of which a CAM program has
// millions, without making tokens of them. It gives what word would, and leaves
// to that whatever is in any way different.
func (p *Parser) plainWords() (taken bool) {
	if p.token.kind != letterToken || p.expands != nil || p.macro != (span{}) {
		return false
	}
	line, end := p.lexer.line, p.lexer.at
	for start, next := p.token.start, 0; start+1 < len(line) && len(p.block.Words) < MaxWords && p.nodeCount < maxNodes; start = next {
		letter := toUpper(line[start])
		value, after := plainNumber(line, start+1)
		for next = after; next < len(line) && line[next] == ' '; {
			next++
		}
		if letter < 'A' || letter > 'Z' || letter == 'L' || letter == 'R' || after == 0 || next < len(line) && !endsPlainWord(line[next]) {
			break
		}
		text := line[start:after]
		// Filling them in place is much quicker than copying.
		p.block.Words = p.block.Words[:len(p.block.Words)+1]
		w, number := &p.block.Words[len(p.block.Words)-1], &p.nodes[p.nodeCount]
		*w, *number = Word{}, Expr{}
		w.Kind, w.Name, w.Text, w.Letter, w.Bare, w.Value = Assignment, text[:1], text, letter, true, number
		number.Op, number.Value = Number, value
		p.nodeCount++
		end, taken = start+len(text), true
	}
	if p.lexer.at = end; taken && end == len(line) {
		p.taken, p.token = position{end, p.macro}, token{start: end}
	} else if taken {
		p.advance()
	}
	return taken
}

// endsPlainWord is false for whatever could go on with a number or make it an extension.
func endsPlainWord(next byte) bool { return next == ';' || isLetter(next) && toUpper(next) != 'E' }

// plainNumber reads a number such as -1.5 with digits that a float64 holds exactly. It returns 0 for its end if there is none.
func plainNumber(line string, at int) (value float64, end int) {
	sign, whole, point := 1.0, int64(0), -1
	if line[at] == '-' {
		sign, at = -1, at+1
	}
	for end = at; end < len(line); end++ {
		if digit := line[end] - '0'; digit <= 9 {
			whole = whole*10 + int64(digit)
		} else if line[end] == '.' && point < 0 && end > at {
			point = end
		} else {
			break
		}
	}
	switch {
	case end == at || end-at >= len(powersOfTen):
		return 0, 0
	case point < 0:
		return sign * float64(whole), end
	}
	return sign * float64(whole) / powersOfTen[end-point-1], end
}

// beginPlain is begin for a line whose first word can only be an address, and reports whether it is one.
func (p *Parser) beginPlain(line string) bool {
	if p.Macros != nil || len(line) < 2 || !IsDigit(line[1]) && line[1] != '-' || line[0] != 'G' && (line[0] < 'X' || line[0] > 'Z') {
		return false
	}
	p.reset(line, nil)
	p.lexer.at, p.taken, p.token = 1, position{}, token{kind: letterToken, text: line[:1]}
	return true
}

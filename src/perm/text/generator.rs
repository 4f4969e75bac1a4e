//! The forms of one permutation.

use super::Reader;
use super::draft::{Form, Located};
use super::lexer::Token::{self, Mark, Number, Word};
use crate::error::Result;

/// Where a permutation stands, which decides how it ends and what a nested list means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    /// Outside brackets, where a line that is indented no further than this starts the next one.
    Lines { margin: usize },
    /// In a list.
    List,
    /// In Sage's, SymPy's or Magma's `PermutationGroup`, which give a meaning to a nested list.
    PermutationGroup,
}

/// The bracket that closes this one.
pub fn closing(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => '>',
    }
}

impl<'t> Reader<'t, '_, '_> {
    pub(super) fn advance(&mut self) -> Result<()> {
        self.lexer.advance(self.run)
    }

    pub(super) fn next_token(&mut self) -> Result<Token<'t>> {
        self.lexer.next_token(self.run)
    }

    /// Moves past this token, if it is the next.
    pub(super) fn accept(&mut self, token: Token) -> Result<bool> {
        let found = self.lexer.token == token;
        if found { self.advance().map(|()| true) } else { Ok(false) }
    }

    pub(super) fn expect(&mut self, mark: char) -> Result<()> {
        if self.accept(Mark(mark))? { Ok(()) } else { Err(self.lexer.expected(&format!("`{mark}`"))) }
    }

    /// Moves past these words, if they all come next.
    pub(super) fn accept_words(&mut self, words: &str) -> Result<bool> {
        let before = self.lexer.clone();
        for word in words.split(' ') {
            if !self.accept(Word(word.as_bytes()))? {
                self.lexer = before;
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn number(&mut self, what: &str) -> Result<Located> {
        let Number(value) = self.lexer.token else { return Err(self.lexer.expected(what)) };
        let offset = self.lexer.start;
        self.advance().map(|()| Located { value, offset })
    }

    pub(super) fn stated_degree(&mut self) -> Result<()> {
        self.number("the degree").map(|degree| self.draft.state_degree(degree))
    }

    /// Reads items between commas, up to and including `close`. A comma may follow the last.
    pub(super) fn items(&mut self, close: char, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        while !self.accept(Mark(close))? {
            item(self)?;
            if !self.accept(Mark(','))? && self.lexer.token != Mark(close) {
                return Err(self.lexer.expected(&format!("`,` or `{close}`")));
            }
        }
        Ok(())
    }

    /// Reads one permutation.
    pub(super) fn generator(&mut self, setting: Setting) -> Result<()> {
        let nests = setting == Setting::PermutationGroup;
        match (self.lexer.token, self.next_token()?) {
            (Mark(quote @ ('\'' | '"')), _) => {
                self.advance()?;
                self.cycles(Setting::List)?;
                self.expect(quote)?;
            }
            (Word(b"Permutation"), Mark('(')) => self.sympy_permutation(setting)?,
            (Word(b"PermList"), Mark('(')) => {
                self.advance().and_then(|()| self.advance())?;
                self.row('[', Form::Images)?;
                self.expect(')')?;
            }
            (Word(b"Id"), Mark('(')) => {
                (0..3).try_for_each(|_| self.advance())?;
                self.expect(')')?;
            }
            (Mark(open @ ('[' | '(')), Mark('(')) if nests => {
                self.advance()?;
                self.items(closing(open), |reader| reader.row('(', Form::Cycle).map(drop))?;
            }
            (Mark('\\'), Mark('[')) | (Mark('['), Number(_) | Mark(']')) if nests => {
                self.accept(Mark('\\'))?;
                self.row('[', Form::Images)?;
            }
            (Mark('['), Number(_)) => return Err(self.bare_numbers()),
            (Mark('[' | '('), Mark('[' | '(')) => {
                return Err(self.lexer.error("lists are nested too deeply to tell where a generator ends"));
            }
            _ => self.cycles(setting)?,
        }
        self.draft.end_permutation();
        Ok(())
    }

    pub(super) fn bare_numbers(&self) -> crate::Error {
        self.lexer.error(
            "these numbers could be a cycle or a list of images; \
             write a cycle as (1,2,3) and images as PermList([2,3,1])",
        )
    }

    /// Reads `Permutation(0, 1)(2, 3)`, `Permutation([1, 0], size=4)` or `Permutation([[0, 1]])`.
    fn sympy_permutation(&mut self, setting: Setting) -> Result<()> {
        self.draft.is_sympy = true;
        self.advance()?;
        if self.next_token()? != Mark('[') {
            return self.cycles(setting);
        }
        self.advance()?;
        if self.next_token()? == Mark('[') {
            self.advance()?;
            self.items(']', |reader| reader.row('[', Form::Cycle).map(drop))?;
        } else {
            self.row('[', Form::Images)?;
        }
        if self.accept(Mark(','))? {
            self.sympy_size()?;
        }
        self.expect(')')
    }

    fn sympy_size(&mut self) -> Result<()> {
        if !self.accept(Word(b"size"))? {
            return Err(self.lexer.expected("a point"));
        }
        self.expect('=')?;
        self.stated_degree()
    }

    /// Reads cycles that stand side by side.
    fn cycles(&mut self, setting: Setting) -> Result<()> {
        if self.lexer.token != Mark('(') {
            return Err(self.lexer.expected("a cycle, such as (1,2,3)"));
        }
        loop {
            let is_spaced = self.row('(', Form::Cycle)?;
            // Only SymPy leaves the commas out of the cycles of a `PermutationGroup`.
            self.draft.is_sympy |= is_spaced && setting == Setting::PermutationGroup;
            let gap = self.lexer.gap;
            match setting {
                _ if self.lexer.token != Mark('(') => return Ok(()),
                Setting::Lines { margin } if gap.line_ends > 0 && gap.indent <= margin => return Ok(()),
                Setting::Lines { .. } if gap.line_ends > 1 => {
                    return Err(self.lexer.error(
                        "an indented line after an empty one could continue a generator or start one; \
                         remove the indent or the empty line",
                    ));
                }
                _ => {}
            }
        }
    }

    /// Reads points in brackets, and says whether spaces alone stood between them.
    fn row(&mut self, open: char, form: Form) -> Result<bool> {
        self.expect(open)?;
        let (offset, close, mut commas) = (self.lexer.start, closing(open), None);
        while self.lexer.token != Mark(close) {
            let point = self.number("a point")?;
            self.draft.push_point(point);
            let has_comma = match self.lexer.token {
                Mark(',') => true,
                Number(_) => false,
                token if token == Mark(close) => break,
                _ => return Err(self.lexer.expected(&format!("another point or `{close}`"))),
            };
            if *commas.get_or_insert(has_comma) != has_comma {
                return Err(self
                    .lexer
                    .error("some points of this cycle have a comma between them and some have not"));
            }
            if self.accept(Mark(','))? && !matches!(self.lexer.token, Number(_)) {
                if !self.draft.is_sympy {
                    return Err(self.lexer.expected("a point"));
                }
                self.sympy_size()?;
                break;
            }
        }
        self.draft.end_row(form, offset);
        self.expect(close).map(|()| commas == Some(false))
    }
}

//! How the permutations of a text are put together: titles, statements, lists and lines.

use super::Reader;
use super::encoding::chars;
use super::generator::{Setting, closing};
use super::lexer::Token::{End, Mark, Number, Word};
use crate::error::Result;
use crate::memory::Buf;

/// No title has more characters than this.
const TITLE_LENGTH: usize = 1000;

/// Whether the line that starts here is prose: it has a letter, and no bracket that could open a
/// cycle or a list. `PSL(2,7)` and `(degree 11)` could not.
fn is_title(text: &[u8]) -> bool {
    let line: Buf<char> = chars(text).take_while(|&c| c != '\n').take(TITLE_LENGTH + 1).collect();
    let is_harmless = |at: usize| {
        let name = line[..at].rsplit(|c| !c.is_alphanumeric()).next().unwrap_or_default();
        match name {
            [] => at > 0 && line.get(at + 1).is_some_and(|c| c.is_alphabetic()),
            ['I', 'd'] => false,
            [initial, rest @ ..] => {
                initial.is_uppercase() && rest.iter().filter(|c| c.is_lowercase()).count() <= 2
            }
        }
    };
    let count = |bracket| line.iter().filter(|&&c| c == bracket).count();
    line.len() <= TITLE_LENGTH
        && line.iter().any(|c| c.is_alphabetic())
        && count('(') == count(')')
        && !line.iter().any(|&c| "[]{<\0".contains(c))
        && (0..line.len()).all(|at| line[at] != '(' || is_harmless(at))
}

impl Reader<'_, '_, '_> {
    pub(super) fn whole_text(&mut self) -> Result<()> {
        self.advance()?;
        if self.titles()? {
            return Ok(());
        }
        let margin = self.lexer.gap.indent;
        match self.lexer.token {
            End => return Err(self.lexer.error("the text holds no permutation; write () for the identity")),
            Mark('<') => {
                return Err(self.lexer.error("this only describes a group; print its generators instead"));
            }
            Number(_) | Word(b"permutation" | b"matrix") => return self.meataxe(),
            _ => self.label()?,
        }
        if !self.quoted_collection()? {
            return self.lines(margin);
        }
        while self.accept(Mark(';'))? {}
        if self.lexer.token == End { Ok(()) } else { Err(self.lexer.expected("the end of the text")) }
    }

    /// Moves past the lines before the permutations, and says whether they state a trivial group.
    fn titles(&mut self) -> Result<bool> {
        let mut is_magma = false;
        loop {
            let rest = &self.lexer.text[self.lexer.start..];
            if self.lexer.token == End || self.at_meataxe_header()? || !is_title(rest) {
                return Ok(false);
            }
            let before = self.lexer.clone();
            if is_magma
                && self.accept(Word(b"Order"))?
                && self.accept(Mark('='))?
                && self.accept(Number(1))?
            {
                return Ok(self.lexer.token == End);
            }
            self.lexer = before.clone();
            if self.accept_words("Permutation group")? {
                if self.lexer.token != Word(b"acting") {
                    self.advance()?;
                }
                if self.accept_words("acting on a set of cardinality")? {
                    self.stated_degree()?;
                    is_magma = true;
                }
            }
            self.lexer = before;
            self.lexer.skip_line(self.run)?;
        }
    }

    /// Moves past `name :=`, `name =` or `name:`.
    fn label(&mut self) -> Result<()> {
        if matches!(self.lexer.token, Word(_)) && matches!(self.next_token()?, Mark(':' | '=')) {
            self.advance()?;
            self.accept(Mark(':'))?;
            self.accept(Mark('='))?;
        }
        Ok(())
    }

    /// Reads generators that stand in no brackets.
    fn lines(&mut self, margin: usize) -> Result<()> {
        loop {
            self.generator(Setting::Lines { margin })?;
            let mut is_separated = self.lexer.gap.line_ends > 0;
            while self.accept(Mark(';'))? {
                is_separated = true;
            }
            if self.lexer.token == End {
                return Ok(());
            }
            if !self.accept(Mark(','))? && !is_separated {
                return Err(self.lexer.expected("a cycle, a comma or a new line"));
            }
            self.label()?;
        }
    }

    /// Reads a collection that may be a string, as GAP's `String` gives.
    fn quoted_collection(&mut self) -> Result<bool> {
        if self.lexer.token != Mark('"') || self.next_token()? == Mark('(') {
            return self.collection();
        }
        self.advance()?;
        if !self.collection()? {
            return Err(self.lexer.expected("a list or a group"));
        }
        self.expect('"').map(|()| true)
    }

    /// Reads a list or a group, if one starts here.
    fn collection(&mut self) -> Result<bool> {
        match (self.lexer.token, self.next_token()?) {
            (Word(b"Group" | b"GroupWithGenerators" | b"GroupByGenerators"), Mark('(')) => {
                self.arguments(Setting::List)?;
            }
            (Word(b"PermutationGroup"), Mark('(')) => self.arguments(Setting::PermutationGroup)?,
            (Word(b"PermutationGroup" | b"sub"), Mark('<')) => self.magma_constructor()?,
            (Word(b"Permutation"), Word(_)) if self.accept_words("Permutation Group with generators")? => {
                self.list(Setting::List)?;
            }
            (Mark('['), Number(_)) => return Err(self.bare_numbers()),
            (Mark('[' | '{'), _) | (Mark('('), Mark('(' | '[' | '\'' | '"') | Word(b"Permutation")) => {
                self.list(Setting::List)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn list(&mut self, setting: Setting) -> Result<()> {
        let Mark(open @ ('(' | '[' | '{')) = self.lexer.token else {
            return Err(self.lexer.expected("a list"));
        };
        self.advance()?;
        self.items(closing(open), |reader| reader.generator(setting))
    }

    /// Reads `Name(a, b)` or `Name([a, b])`. After a list, GAP may give the identity.
    fn arguments(&mut self, setting: Setting) -> Result<()> {
        self.advance().and_then(|()| self.advance())?;
        if !matches!((self.lexer.token, self.next_token()?), (Mark('['), _) | (Mark('('), Mark('('))) {
            return self.items(')', |reader| reader.generator(setting));
        }
        self.list(setting)?;
        if self.accept(Mark(','))? {
            self.expect('(').and_then(|()| self.expect(')'))?;
        }
        self.expect(')')
    }

    /// Reads `PermutationGroup< 5 | a, b >` or `sub< Sym(5) | a, b >`.
    fn magma_constructor(&mut self) -> Result<()> {
        self.advance().and_then(|()| self.advance())?;
        let in_sym = self.accept(Word(b"Sym"))? && self.accept(Mark('('))?;
        self.stated_degree()?;
        if in_sym {
            self.expect(')')?;
        }
        self.expect('|')?;
        self.items('>', |reader| match (reader.lexer.token, reader.next_token()?) {
            // Where Sage means the cycles of one generator, Magma means a sequence of generators.
            (Mark('['), Mark('(')) => reader.list(Setting::List),
            (Mark('[' | '\\'), _) => reader.generator(Setting::PermutationGroup),
            _ => reader.generator(Setting::List),
        })
    }
}

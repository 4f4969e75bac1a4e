//! From characters to tokens. Spaces, comments, prompts and GAP's line continuations end here.

use super::encoding::{first_char, is_invisible, place};
use crate::context::Run;
use crate::error::{Error, Result};

/// What interpreters print before a line of input. Python's `...` is left out: it is also how
/// they mark what they did not print.
const PROMPTS: [&str; 6] = ["gap> ", "sage: ", "....: ", ">>> ", "julia> ", "> "];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Token<'t> {
    /// A number, or `u64::MAX` for any larger one.
    Number(u64),
    Word(&'t [u8]),
    Mark(char),
    End,
}

/// The line ends before a token.
#[derive(Clone, Copy, Default)]
pub struct Gap {
    pub line_ends: usize,
    /// The spaces that the token's line starts with.
    pub indent: usize,
}

/// A position in the text, and the token that stands there.
#[derive(Clone)]
pub struct Lexer<'t> {
    pub text: &'t [u8],
    pub token: Token<'t>,
    pub gap: Gap,
    /// Where the token starts, and where it ends.
    pub start: usize,
    end: usize,
    steps: usize,
}

impl<'t> Lexer<'t> {
    /// A lexer before the first token.
    pub fn new(text: &'t [u8]) -> Self {
        Lexer::at(text, 0)
    }

    /// A lexer before the token at `offset`.
    pub fn at(text: &'t [u8], offset: usize) -> Self {
        Lexer { text, token: Token::End, gap: Gap::default(), start: offset, end: offset, steps: 0 }
    }

    /// Moves to the next token.
    pub fn advance(&mut self, run: &mut Run) -> Result<()> {
        self.skip_gap(run)?;
        self.start = self.end;
        self.token = match self.peek() {
            None => Token::End,
            Some(('0'..='9', _)) => self.number(run)?,
            Some((c, _)) if c.is_alphabetic() => {
                self.skip_while(run, |c| c.is_alphanumeric() || c == '_')?;
                Token::Word(&self.text[self.start..self.end])
            }
            Some((c, length)) => {
                self.step(length, run)?;
                Token::Mark(c)
            }
        };
        Ok(())
    }

    /// The token after this one.
    pub fn next_token(&self, run: &mut Run) -> Result<Token<'t>> {
        let mut ahead = self.clone();
        ahead.advance(run)?;
        Ok(ahead.token)
    }

    /// Moves to the first token of a later line.
    pub fn skip_line(&mut self, run: &mut Run) -> Result<()> {
        self.skip_while(run, |c| c != '\n')?;
        self.advance(run)
    }

    /// Moves past the space at this position, and notes its shape.
    fn skip_gap(&mut self, run: &mut Run) -> Result<()> {
        self.gap.line_ends = 0;
        let mut line_start = self.end == 0;
        let mut in_margin = line_start;
        while let Some((c, length)) = self.peek() {
            let rest = &self.text[self.end..];
            let starts = |prefix: &&str| rest.starts_with(prefix.as_bytes());
            if let Some(prompt) = line_start.then(|| PROMPTS.into_iter().find(starts)).flatten() {
                self.end += prompt.len();
                line_start = false;
                continue;
            }
            match c {
                '\n' => self.gap = Gap { line_ends: self.gap.line_ends + 1, indent: 0 },
                ' ' => self.gap.indent += usize::from(in_margin),
                '#' | '/' | '`' if ["#", "//", "```"].iter().any(starts) => {
                    self.skip_while(run, |c| c != '\n')?;
                    continue;
                }
                '\\' if self.skip_continuation(run)? => continue,
                _ if is_invisible(c) => {}
                _ => break,
            }
            line_start = c == '\n' || line_start && c != ' ';
            in_margin |= line_start;
            self.step(length, run)?;
        }
        Ok(())
    }

    /// Reads digits. GAP breaks a long line anywhere, with a backslash.
    fn number(&mut self, run: &mut Run) -> Result<Token<'t>> {
        let (mut value, mut digits) = (0u64, 0);
        loop {
            match self.peek() {
                Some((c @ '0'..='9', length)) => {
                    if digits == 1 && value == 0 {
                        return Err(
                            self.error("a number starts with 0; write it without padding or separators")
                        );
                    }
                    value = value.saturating_mul(10).saturating_add(c as u64 - '0' as u64);
                    digits += 1;
                    self.step(length, run)?;
                }
                Some(('\\', _)) if self.skip_continuation(run)? => {}
                _ => return Ok(Token::Number(value)),
            }
        }
    }

    /// At a backslash, moves past it and the line end after it, if there is one.
    fn skip_continuation(&mut self, run: &mut Run) -> Result<bool> {
        match first_char(&self.text[self.end + 1..]) {
            Some(('\n', length)) => self.step(1 + length, run).map(|()| true),
            _ => Ok(false),
        }
    }

    fn skip_while(&mut self, run: &mut Run, skip: impl Fn(char) -> bool) -> Result<()> {
        while let Some((_, length)) = self.peek().filter(|next| skip(next.0)) {
            self.step(length, run)?;
        }
        Ok(())
    }

    #[inline]
    fn peek(&self) -> Option<(char, usize)> {
        first_char(&self.text[self.end..])
    }

    #[inline]
    fn step(&mut self, length: usize, run: &mut Run) -> Result<()> {
        self.end += length;
        self.steps += 1;
        if self.steps.is_multiple_of(1 << 16) {
            run.report("reading text", self.end, self.text.len())
        } else {
            Ok(())
        }
    }

    /// A refusal at this token.
    #[cold]
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::Parse(format!("{}: {cause}", place(self.text, self.start)))
    }

    /// The refusal of this token, where something else had to come.
    #[cold]
    pub fn expected(&self, wanted: &str) -> Error {
        let rest = &self.text[self.start..];
        let shown = || String::from_utf8_lossy(&rest[..(self.end - self.start).min(40)]);
        self.error(match self.token {
            _ if ["...", "[...", "[ ...", "…"].iter().any(|dots| rest.starts_with(dots.as_bytes())) => {
                "part of the text was left out with `...`; print the generators in full".into()
            }
            Token::End => format!("the text is cut short: expected {wanted}"),
            Token::Mark('-') => format!("expected {wanted}, found `-`; points are not negative"),
            Token::Mark('*' | '^') => {
                format!("expected {wanted}, found `{}`; multiply products out first", shown())
            }
            Token::Mark(c) if !c.is_ascii_graphic() => {
                format!("expected {wanted}, found U+{:04X}; is this text in UTF-8 or UTF-16?", c as u32)
            }
            _ => format!("expected {wanted}, found `{}`", shown()),
        })
    }
}

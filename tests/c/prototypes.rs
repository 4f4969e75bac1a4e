//! What the header declares.

use crate::toolchain::HEADER;

pub struct Parameter {
    /// The type, as `const uint32_t *`.
    pub kind: String,
    pub name: String,
}

pub struct Function {
    pub comment: String,
    pub returns: String,
    pub name: String,
    pub parameters: Vec<Parameter>,
}

/// Splits at the commas that are in no brackets.
fn split_list(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    list.split(move |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    })
    .map(str::trim)
}

impl Parameter {
    fn parse(text: &str) -> Parameter {
        if let Some((returns, rest)) = text.split_once("(*") {
            let (name, list) = rest.strip_suffix(')').and_then(|rest| rest.split_once(")(")).unwrap();
            return Parameter {
                kind: format!("{returns}(*)({})", kinds(&parse_list(list))),
                name: name.into(),
            };
        }
        let (kind, name) = text.split_at(text.rfind([' ', '*']).unwrap() + 1);
        Parameter { kind: kind.trim().into(), name: name.into() }
    }
}

fn parse_list(list: &str) -> Vec<Parameter> {
    split_list(list).filter(|&text| text != "void").map(Parameter::parse).collect()
}

/// The types of the parameters, as a prototype has them.
pub fn kinds(parameters: &[Parameter]) -> String {
    parameters.iter().map(|parameter| parameter.kind.as_str()).collect::<Vec<_>>().join(", ")
}

pub fn functions() -> Vec<Function> {
    let declarations = HEADER.split_once("extern \"C\" {\n#endif // __cplusplus").unwrap().1;
    let words =
        |text: &str| text.split_whitespace().filter(|&word| word != "*").collect::<Vec<_>>().join(" ");
    let parse = |block: &str| {
        let (comment, prototype) = block.split_once("*/").unwrap_or(("", block));
        let prototype = words(prototype);
        let (head, list) = prototype.strip_suffix(");")?.split_once('(')?;
        let Parameter { kind, name } = Parameter::parse(head);
        Some(Function { comment: words(comment), returns: kind, name, parameters: parse_list(list) })
    };
    declarations.split("\n\n").filter_map(parse).collect()
}

/// Each constant of an enum, as `PERMGRP_OK = 0`.
pub fn enum_values() -> impl Iterator<Item = &'static str> {
    HEADER
        .lines()
        .filter(|line| line.starts_with("    PERMGRP_"))
        .map(|line| line.trim().trim_end_matches(','))
}

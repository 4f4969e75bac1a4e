//! The raw layer of the GAP package: the kernel's table of functions, and what GAP code must know of it.
//!
//! A saved workspace holds calls of the kernel's functions, so the arguments that these rules give to
//! a released function must never change.

use crate::description::{Description, Factor, Function, Meaning, Parameter, Role, short};
use crate::text::{NOTICE, lines, listed, prefixed};

/// The kinds of handle that become GAP's own values, with the term for each as an output. The kernel's
/// converters call their functions, and GAP code does not.
const CONVERTED: &[(&str, &str)] = &[
    ("integer", "OUT_INTEGER"),
    ("partition", "OUT_CELLS"),
    ("partitions", "OUT_PARTITIONS"),
    ("perms", "OUT_PERMS"),
    ("points", "OUT_NUMBERS"),
    ("program", "OUT_PROGRAM"),
    ("word", "OUT_WORD"),
];

fn converted(kind: &str) -> Option<&str> {
    CONVERTED.iter().find(|entry| entry.0 == kind).map(|entry| entry.1)
}

/// A function of the kernel.
pub struct Entry<'a> {
    function: &'a Function,
    /// The parameter that each of GAP's arguments stands for.
    inputs: Vec<&'a Parameter>,
    /// The C arguments, in the terms of `module.c`.
    terms: Vec<String>,
    /// The place for what a function without a status returns.
    returned: Option<String>,
}

fn scalar(parameter: &Parameter) -> String {
    match parameter.meaning {
        Some(Meaning::Index) if parameter.base == "uint32_t" => "POINT".into(),
        Some(Meaning::Point) => "POINT".into(),
        Some(Meaning::Index) => "INDEX".into(),
        _ => parameter.base.trim_end_matches("_t").to_uppercase(),
    }
}

fn output(parameter: &Parameter) -> Option<String> {
    let kind = parameter.kind();
    Some(match (parameter.role, parameter.meaning) {
        _ if parameter.lent => return None,
        (Role::Found, _) => "FOUND".into(),
        (Role::String, _) => "OUT_STRING".into(),
        (Role::Handle, Some(Meaning::Point | Meaning::Index)) => "OUT_POINTS".into(),
        (Role::Handle, _) => converted(kind).map_or(format!("OUT({kind})"), String::from),
        (Role::Value, Some(Meaning::Element)) => "OUT_ELEMENTS(1)".into(),
        (Role::Value, Some(Meaning::Enum)) => format!("OUT_ENUM({kind})"),
        (Role::Value, _) => format!("OUT_{}", scalar(parameter)),
        _ => return None,
    })
}

impl<'a> Entry<'a> {
    /// The number of the GAP argument for a parameter. It gets the next one if it has none yet.
    fn place(&mut self, parameter: &'a Parameter) -> usize {
        if !self.inputs.iter().any(|input| input.name == parameter.name) {
            self.inputs.push(parameter);
        }
        self.inputs.iter().take_while(|input| input.name != parameter.name).count() + 1
    }

    fn named(&self, name: &str) -> Option<&'a Parameter> {
        self.function.parameters().iter().find(|parameter| parameter.name == name)
    }

    fn length(&mut self, length: &'a Parameter) -> Option<String> {
        let (function, own) = (self.function, Factor::Parameter(length.name.clone()));
        let arrays = function.measured_by(&length.name);
        let (first, is_degree) =
            (arrays[0], arrays[0].meaning == Some(Meaning::Image) && arrays[0].length.last()? == &own);
        Some(match &first.length[..] {
            // A permutation that is written has the degree of the first argument, or of a group that is given for it.
            [_] if first.output && is_degree => match self.inputs.first() {
                Some(group) if group.kind() == "group" => "DEGREE(1)".into(),
                _ => format!("DEGREE({})", self.place(length)),
            },
            _ if first.output || is_degree && arrays.len() > 1 => format!("SIZE({})", self.place(length)),
            [_] if is_degree => format!("MOVED({})", self.place(first)),
            [_, _] if is_degree => format!("MOVED_BY_ANY({})", self.place(first)),
            _ if arrays[1..].iter().any(|array| !array.output) => return None,
            [Factor::Constant(width), _] => format!("LENGTH({}) / {width}", self.place(first)),
            [_] => format!("LENGTH({})", self.place(first)),
            [_, _] if first.meaning == Some(Meaning::Image) => format!("LENGTH({})", self.place(first)),
            _ => return None,
        })
    }

    fn factor(&mut self, factor: &Factor) -> Option<String> {
        match factor {
            Factor::Parameter(name) => self.length(self.named(name)?),
            Factor::Call { function, of } if function == "permgrp_group_degree" => {
                Some(format!("DEGREE({})", self.place(self.named(of)?)))
            }
            _ => None,
        }
    }

    fn array(&mut self, array: &'a Parameter) -> Option<String> {
        Some(match (array.output, array.meaning?, &array.length[..]) {
            (true, Meaning::Image, [degree]) => format!("OUT_IMAGES({})", self.factor(degree)?),
            (true, Meaning::Flag, [count]) => format!("OUT_BOOLS({})", self.factor(count)?),
            (true, Meaning::Element, [count]) => format!("OUT_ELEMENTS({})", self.factor(count)?),
            (true, Meaning::Number, [count]) if array.base == "int64_t" => {
                format!("OUT_ENTRIES({})", self.factor(count)?)
            }
            (true, ..) => return None,
            (_, Meaning::Image, [degree]) => {
                format!("IMAGES({}, {})", self.place(array), self.factor(degree)?)
            }
            (_, Meaning::Image, [_, degree]) => {
                format!("PERMS({}, {})", self.place(array), self.factor(degree)?)
            }
            (_, meaning, length) if length.iter().all(|factor| !matches!(factor, Factor::Call { .. })) => {
                let term = match (meaning, array.base.as_str()) {
                    (Meaning::Point | Meaning::Index, "uint32_t") => "POINTS",
                    (Meaning::Number, "uint32_t") => "NUMBERS",
                    (Meaning::Number, "size_t") => "SIZES",
                    (Meaning::Number, "int64_t") => "ENTRIES",
                    (Meaning::Letter, _) => "LETTERS",
                    (Meaning::Text, _) => "TEXT",
                    (Meaning::Element, _) => "ELEMENTS",
                    _ => return None,
                };
                format!("{term}({})", self.place(array))
            }
            _ => return None,
        })
    }

    fn term(&mut self, parameter: &'a Parameter) -> Option<String> {
        let kind = parameter.kind();
        Some(match (parameter.role, parameter.meaning) {
            (Role::Array, _) => self.array(parameter)?,
            _ if parameter.output => output(parameter)?,
            (Role::Context, _) => "CONTEXT".into(),
            (Role::Length, _) => self.length(parameter)?,
            (Role::Handle, _) if kind == "integer" => format!("INTEGER({})", self.place(parameter)),
            (Role::Handle, _) if kind == "partition" || converted(kind).is_none() => {
                format!("HANDLE({kind}, {})", self.place(parameter))
            }
            (Role::Value, Some(Meaning::Enum)) => format!("ENUM({kind}, {})", self.place(parameter)),
            (Role::Value, _) if kind != "void" => format!("{}({})", scalar(parameter), self.place(parameter)),
            _ => return None,
        })
    }

    fn of(function: &'a Function) -> Option<Entry<'a>> {
        let returned =
            if function.returns().role == Role::Status { None } else { Some(output(function.returns())?) };
        let mut entry = Entry { function, inputs: Vec::new(), terms: Vec::new(), returned };
        // The other inputs are numbered first, so that a degree which permutations share comes after them.
        let is_given =
            |p: &&Parameter| !p.output && [Role::Handle, Role::Value, Role::Array].contains(&p.role);
        let shares_degree =
            function.parameters().iter().any(|p| p.meaning == Some(Meaning::Image) && !p.output);
        entry.inputs = function.parameters().iter().filter(|p| shares_degree && is_given(p)).collect();
        entry.terms =
            function.parameters().iter().map(|parameter| entry.term(parameter)).collect::<Option<_>>()?;
        Some(entry)
    }

    /// The functions that the rules can bind, but for those that `by_hand.h` or `unbound.txt` names.
    pub fn all(description: &'a Description, by_hand: &str, unbound: &str) -> Vec<Entry<'a>> {
        let is_wanted = |function: &&Function| {
            let (name, (owner, _)) = (short(&function.name), description.split(function));
            let is_accessor = owner.and_then(converted).is_some() && !function.computes();
            let is_named =
                ["CALL", "ENTRY"].iter().any(|term| by_hand.contains(&format!("\n{term}({name},")));
            !is_accessor && !is_named && !unbound.lines().any(|line| line == name)
        };
        description.functions.iter().filter(is_wanted).filter_map(Entry::of).collect()
    }
}

pub fn kernel(description: &Description, entries: &[Entry]) -> String {
    let handles = description.handles.iter().map(|handle| (short(&handle.name), &handle.free));
    let kinds: Vec<String> = handles
        .filter(|&(kind, _)| kind == "partition" || converted(kind).is_none())
        .map(|(kind, free)| format!("    X({kind}, {free})"))
        .collect();
    let calls = lines(entries, |entry| {
        let head = [short(&entry.function.name).to_string()].into_iter().chain(entry.returned.clone());
        let term = if entry.returned.is_some() { "READ(" } else { "CALL(" };
        listed(term, &Vec::from_iter(head.chain(entry.terms.clone())), ")", 0)
    });
    format!(
        "/* {NOTICE} */\n\n#ifndef HANDLE_KINDS\n#define HANDLE_KINDS(X) \\\n{}\n#endif\n\n\
         /* module.c defines the terms. */\n#ifdef ENTRY\n{calls}#endif\n",
        kinds.join(" \\\n")
    )
}

pub fn library(description: &Description, entries: &[Entry]) -> String {
    let quoted = |text: &str| format!("\"{text}\"");
    let enums = lines(&description.enums, |item| {
        let most = item.values.iter().map(|constant| constant.value).max().unwrap_or(0);
        let label =
            |value| item.values.iter().find(|c| c.value == value).map_or(String::new(), |c| quoted(&c.label));
        listed(&format!("{} := [", short(&item.name)), &Vec::from_iter((0..=most).map(label)), "],", 2)
    });
    let kind = |parameter: &Parameter| match (parameter.role, parameter.meaning) {
        (Role::Handle, _) | (_, Some(Meaning::Enum)) => quoted(parameter.kind()),
        _ => quoted(""),
    };
    let signatures = lines(entries, |entry| {
        let function = entry.function;
        let outputs = function.parameters().iter().filter(|p| p.output && p.role != Role::Found);
        let results = outputs.chain(entry.returned.as_ref().map(|_| function.returns()));
        // A degree that is given as a group has the kind of one.
        let input_kind = |(i, input): (usize, &&Parameter)| {
            if entry.terms.contains(&format!("DEGREE({})", i + 1)) { quoted("group") } else { kind(input) }
        };
        let lists = [
            Vec::from_iter(entry.inputs.iter().map(|input| quoted(&input.name))),
            entry.inputs.iter().enumerate().map(input_kind).collect(),
            results.map(kind).collect(),
        ];
        listed(
            &format!("{} := [", short(&function.name)),
            &lists.map(|list| format!("[{}]", list.join(", "))),
            "],",
            2,
        )
    });
    format!(
        "# {NOTICE}\n\n# The name of each value of each enum. That of the value n is at position n + 1.\n\
         PERMGRP.enums := MakeImmutable(rec(\n{}));\n\n\
         # For each generated function of PERMGRP_C: the names of its arguments, their kinds, and the kinds of its results.\n\
         # A kind is that of a handle or an enum, and is empty for anything else.\n\
         PERMGRP.signatures := MakeImmutable(rec(\n{}));\n",
        prefixed("  ", &enums),
        prefixed("  ", &signatures),
    )
}

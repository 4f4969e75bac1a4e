//! Programs that are written from the header, so that they miss no function.
//!
//! Each argument is made up from its type and name. A handle comes from whichever function first
//! gives one of its type. The made-up calls need not succeed, but they must fail cleanly.

use crate::prototypes::{Function, Parameter, functions};
use crate::toolchain::Program;
use std::collections::BTreeSet;

impl Parameter {
    /// The type of handle that this points to, through any number of pointers.
    fn handle(&self) -> Option<&str> {
        let name = self.kind.trim_start_matches("const ").split(' ').next()?;
        let is_opaque = crate::toolchain::HEADER.contains(&format!("typedef struct {name} "));
        is_opaque.then_some(name)
    }

    /// The type of handle that is written here.
    fn handle_out(&self) -> Option<&str> {
        self.handle().filter(|_| self.kind.ends_with("**") && !self.kind.starts_with("const"))
    }

    fn is_context(&self) -> bool {
        self.kind == "const permgrp_context *"
    }

    fn is_output(&self) -> bool {
        let is_handle_in = self.handle().is_some() && self.handle_out().is_none();
        !is_handle_in
            && (self.kind.ends_with("**") || self.kind.ends_with('*') && !self.kind.starts_with("const"))
    }

    fn stub_name(&self) -> String {
        format!("stub_{}", self.kind.replace('*', "p").replace(|c: char| !c.is_alphanumeric(), "_"))
    }

    /// A function of this type, if it is that of a callback. It returns true, or the one element of
    /// a trivial black box.
    fn stub(&self) -> Option<String> {
        let (returns, list) = self.kind.strip_suffix(')')?.split_once("(*)(")?;
        let parameters: Vec<String> =
            list.split(", ").enumerate().map(|(i, kind)| format!("{kind} p{i}")).collect();
        let unused: String = (0..parameters.len()).map(|i| format!("(void)p{i}; ")).collect();
        let result = match returns.trim() {
            "void" => "",
            "void *" => "return (void *)ones;",
            _ => "return 1;",
        };
        Some(format!(
            "static inline {returns}{}({}) {{ {unused}{result} }}\n",
            self.stub_name(),
            parameters.join(", ")
        ))
    }

    /// An argument for the parameter at this position.
    fn argument(&self, position: usize) -> String {
        let (kind, name) = (self.kind.as_str(), self.name.as_str());
        match self.handle() {
            _ if self.is_output() => format!("({kind})outputs[{position}]"),
            _ if self.is_context() => "context".into(),
            Some(handle) if kind.matches('*').count() == 2 => format!("({kind})&the_{handle}"),
            Some(handle) => format!("the_{handle}"),
            None => match kind {
                "const char *" => "TEXT".into(),
                "const uint32_t *" if name.contains("prime") => "primes".into(),
                "const uint32_t *" => "cycles".into(),
                "const size_t *" | "const uint64_t *" => format!("({kind})wide_ones"),
                _ if kind.contains("(*)") => self.stub_name(),
                "const void *const *" => "elements".into(),
                _ if kind.ends_with('*') => format!("({kind})ones"),
                _ if name.contains("degree") => "DEGREE".into(),
                _ if ["prime", "q", "dimension"].contains(&name) => "2".into(),
                "double" => "0.25".into(),
                _ if ["i", "level"].contains(&name) => "0".into(),
                _ => format!("({kind})1"),
            },
        }
    }
}

impl Function {
    fn has_status(&self) -> bool {
        self.returns == "permgrp_status"
    }

    /// Whether the comment says "`name` may be NULL", perhaps with a few words between.
    fn allows_null(&self, name: &str) -> bool {
        let clause = |rest: &str| {
            rest.split(['`', '.', ';']).next().is_some_and(|words| words.contains("may be NULL"))
        };
        self.comment.split(&format!("`{name}`")).skip(1).any(clause)
    }

    /// A call, with NULL at one position.
    fn call(&self, null: Option<usize>) -> String {
        let argument = |(position, parameter): (usize, &Parameter)| match parameter.name.as_str() {
            _ if null == Some(position) => "NULL".into(),
            "length" if position > 0 && self.parameters[position - 1].kind == "const char *" => {
                "strlen(TEXT)".into()
            }
            _ => parameter.argument(position),
        };
        format!(
            "{}({})",
            self.name,
            self.parameters.iter().enumerate().map(argument).collect::<Vec<_>>().join(", ")
        )
    }

    /// Statements for each handle and string that a successful call has written.
    fn for_results(&self, statement: impl Fn(&str, String) -> String) -> String {
        let result = |(position, parameter): (usize, &Parameter)| {
            let kind = parameter.handle_out().or((parameter.kind == "char **").then_some("permgrp_string"))?;
            Some(statement(kind, format!("outputs[{position}][0]")))
        };
        self.parameters.iter().enumerate().filter_map(result).collect()
    }

    fn free_results(&self) -> String {
        self.for_results(|kind, result| format!("FREE({kind}, {result}); "))
    }
}

/// `make_handles` and `free_handles`, which keep one handle of each type in `the_TYPE`.
fn fixtures(functions: &[Function]) -> String {
    let handles: BTreeSet<&str> =
        functions.iter().flat_map(|f| &f.parameters).filter_map(Parameter::handle).collect();
    let stubs: BTreeSet<String> =
        functions.iter().flat_map(|f| &f.parameters).filter_map(Parameter::stub).collect();
    let each = |line: &dyn Fn(&str) -> String| handles.iter().map(|handle| line(handle)).collect::<String>();
    let attempt = |function: &Function| {
        let wanted = function.parameters.iter().filter_map(Parameter::handle_out).next()?;
        let keep = function.for_results(|kind, result| match kind == wanted {
            true => format!("KEEP({kind}, {result}); "),
            false => format!("FREE({kind}, {result}); "),
        });
        Some(format!("if (!the_{wanted} && STATUS({}) == PERMGRP_OK) {{ {keep}}}\n", function.call(None)))
    };
    format!(
        "#include \"every_function.h\"\n{}{}\
         static void make_handles(void) {{\nthe_permgrp_group = parse(TEXT);\n\
         for (int round = 0; round < 3; round++) {{\n{}}}\n{}}}\n\
         static void free_handles(void) {{\n{}}}\n",
        String::from_iter(stubs),
        each(&|handle| format!("static {handle} *the_{handle};\n")),
        functions.iter().filter_map(attempt).collect::<String>(),
        each(&|handle| format!("CHECK(the_{handle} != NULL);\n")),
        each(&|handle| format!("{handle}_free(the_{handle}); the_{handle} = NULL;\n")),
    )
}

fn run(name: &str, statements: impl Fn(&Function) -> String) {
    let functions = functions();
    let body: String = functions.iter().map(statements).collect();
    let program = format!("{}int main(void) {{\n{body}return faults > 0;\n}}\n", fixtures(&functions));
    Program::from_text(name, &program).run(&[], b"").success();
}

#[test]
fn null_for_each_pointer_in_turn() {
    run("null", |function| {
        let check = |(position, parameter): (usize, &Parameter)| {
            let (call, name) = (function.call(Some(position)), &parameter.name);
            let is_allowed = parameter.is_context() || function.allows_null(name);
            match function.returns.as_str() {
                "void" => format!("{call};\n"),
                _ if !function.has_status() => format!("EXPECT(!{call});\n"),
                _ if is_allowed => format!("ACCEPTS_NULL({call}, {});\n", function.free_results()),
                _ => format!("REFUSES_NULL({call}, \"{name}\");\n"),
            }
        };
        let pointers =
            function.parameters.iter().enumerate().filter(|(_, parameter)| parameter.kind.contains('*'));
        format!("make_handles();\n{}free_handles();\n", pointers.map(check).collect::<String>())
    });
}

#[test]
fn an_interrupt_or_a_memory_limit_at_each_step() {
    run("failures", |function| {
        match function.has_status() && function.parameters.iter().any(Parameter::is_context) {
            true => format!("SURVIVES_FAILURES({}, {});\n", function.call(None), function.free_results()),
            false => String::new(),
        }
    });
}

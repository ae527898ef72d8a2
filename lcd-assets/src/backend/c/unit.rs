//! The header and the source file of a project, while they are being written.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;

use lcd_input::{Place, Report};

use super::figures::{self, Demands, Scalar};
use super::names::{Names, Prefix};
use super::record::{Member, Record};
use super::syntax::{Function, UNITS, byte_array, doc_comment, indented};
use super::{RUNTIME_FOLDER, bus, runtime};
use crate::ir::Project;

pub(super) struct Unit<'a> {
    pub project: &'a Project,
    pub prefix: &'a Prefix,
    pub names: Names<'a>,
    pub demands: Demands,
    /// The declarations so far.
    pub header: String,
    /// The definitions so far.
    pub source: String,
    /// At least what those take in an AVR's flash.
    pub flash: usize,
    /// The runtime's headers that it needs.
    includes: BTreeSet<&'static str>,
    /// Equal ones are stored once.
    tables: HashMap<Vec<u8>, String>,
}

impl<'a> Unit<'a> {
    pub fn new(project: &'a Project, prefix: &'a Prefix) -> Self {
        Self {
            project,
            prefix,
            names: Names::new(prefix),
            demands: Demands::default(),
            header: String::new(),
            source: String::new(),
            flash: 0,
            includes: BTreeSet::new(),
            tables: HashMap::new(),
        }
    }

    pub fn include(&mut self, header: &'static str) {
        self.includes.insert(header);
    }

    /// Starts a part of both files.
    pub fn heading(&mut self, title: &str) {
        let heading =
            doc_comment(title, None).replacen("/**", "\n/* ----", 1).replace(" */", " ---- */");
        self.header += &heading;
        self.source += &heading;
    }

    /// A public macro for a number. Gives its name.
    pub fn number(
        &mut self,
        summary: &str,
        name: &str,
        place: Option<&Place>,
        value: impl ToString,
    ) -> String {
        let name = self.names.upper(name, place);
        let _ = writeln!(
            self.header,
            "\n{}#define {name} {}",
            doc_comment(summary, None),
            value.to_string()
        );
        name
    }

    /// Public constants, each with what it means, its name and its value.
    pub fn enumerators(&mut self, members: &[Enumerator], place: Option<&Place>) -> String {
        let mut lines = Vec::new();
        for Enumerator { summary, name, value } in members {
            let name = self.names.upper(name, place);
            lines.push(format!("{}{name} = {value}", doc_comment(summary, None)));
        }
        format!("enum {{\n{}}}", indented(&lines.join(",\n")))
    }

    pub fn function(&mut self, function: &Function, place: Option<&Place>) {
        let name = self.names.lower(&function.name, place);
        let signature = function.signature(&name);
        let docs = doc_comment(&function.summary, function.sketch.as_ref());
        let _ = writeln!(self.header, "\n{docs}{signature};");
        if signature.contains(UNITS) {
            let _ = writeln!(self.header, "LCDRT_REFUSE_FLOATS({name})");
        }
        let _ = writeln!(self.source, "\n{signature} {{\n{}}}", indented(&function.body));
    }

    /// The name of an array of `bytes`. A new one gets `hint` in its name.
    pub fn table(&mut self, hint: &str, bytes: &[u8]) -> String {
        if let Some(name) = self.tables.get(bytes) {
            return name.clone();
        }
        let name = format!("table{}_{hint}", self.tables.len());
        let _ = writeln!(
            self.source,
            "\nstatic const uint8_t {name}[] LCDRT_FLASH = {};",
            byte_array(bytes)
        );
        self.flash += bytes.len();
        self.tables.insert(bytes.to_vec(), name.clone());
        name
    }

    /// Where that array starts and ends, as two arguments or members.
    pub fn span(&mut self, hint: &str, bytes: &[u8]) -> String {
        let name = self.table(hint, bytes);
        format!("{name}, {name} + {}", bytes.len())
    }

    /// Defines `name` in flash, as the runtime's struct `lcdrt_KIND`.
    pub fn define(&mut self, kind: &str, name: &str, record: Record) {
        let members = self.members(record);
        let _ =
            writeln!(self.source, "\nstatic const lcdrt_{kind} {name} LCDRT_FLASH = {members};");
    }

    /// The same for an array of `element`.
    pub fn define_array(&mut self, element: &str, name: &str, elements: &[String]) {
        let rows: String = elements.iter().map(|element| format!("    {element},\n")).collect();
        let _ =
            writeln!(self.source, "\nstatic const {element} {name}[] LCDRT_FLASH = {{\n{rows}}};");
        self.flash += 4 * elements.len();
    }

    /// Short members share a line.
    fn members(&mut self, Record(members): Record) -> String {
        const SHARED_COLUMNS: usize = 80;
        let mut lines: Vec<String> = Vec::new();
        for (name, member) in members {
            let member = format!("/* {name} */ {},", self.member(name, member));
            match lines.last_mut() {
                Some(line)
                    if line.len() + member.len() < SHARED_COLUMNS
                        && !(member.clone() + line).contains('\n') =>
                {
                    let _ = write!(line, " {member}");
                }
                _ => lines.push(member),
            }
        }
        match &lines[..] {
            [line] if !line.contains('\n') => format!("{{{}}}", line.trim_end_matches(',')),
            _ => format!("{{\n{}}}", indented(&lines.join("\n"))),
        }
    }

    fn member(&mut self, name: &str, member: Member) -> String {
        self.flash +=
            if matches!(member, Member::Table(_) | Member::Characters(_)) { 4 } else { 2 };
        match member {
            Member::Code(code) => code,
            Member::Scalar(scalar, value) => {
                self.demands.hold(scalar, value);
                value.to_string()
            }
            Member::Bytes(bytes) => self.table(name, &bytes),
            Member::Table(bytes) => format!("{{{}}}", self.span(name, &bytes)),
            Member::Characters(map) => {
                for &(character, number) in map.entries() {
                    self.demands.hold(Scalar::Character, u32::from(character));
                    self.demands.hold(Scalar::Glyph, number);
                }
                format!("{{{}}}", self.span(name, &map.table()))
            }
            Member::Record(record) => self.members(record),
        }
    }

    /// The header and the source.
    pub fn finish(self) -> Result<(String, String), Report> {
        self.names.finish()?;
        let (prefix, target) = (self.prefix, &self.project.target);
        let about = format!(
            "All that firmware can show on its display: {}, {}, {}.\n\n\
             Call {prefix}_init first, or in a sketch {prefix}_begin. Compile {prefix}.c with the program, and include {prefix}_bus.h in one of its files.",
            target.name,
            target.module.controller.title(),
            target.module.size_in_words(),
        );
        let guard = format!("LCDRT_GENERATED_{prefix}_H").to_uppercase();
        let header = format!(
            "{}\n#ifndef {guard}\n#define {guard}\n\n#include \"{RUNTIME_FOLDER}/types.h\"\n{}\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n{}\n#ifdef __cplusplus\n}}\n#endif\n\n#endif\n",
            doc_comment(&about, None),
            runtime::edition_check(),
            self.header,
        );
        let includes: String = self
            .includes
            .iter()
            .map(|header| format!("#include \"{RUNTIME_FOLDER}/{header}\"\n"))
            .collect();
        let source = format!(
            "#include \"{prefix}.h\"\n\n{}\n{}\n{includes}\n\
             /* At most the bytes of the constants below. */\n#define LCDRT_FLASH_BYTES {}\n\
             #include \"{RUNTIME_FOLDER}/reach.h\"\n{}",
            bus::own_functions(prefix).definitions(),
            figures::source(self.project, self.demands),
            self.flash,
            self.source,
        );
        Ok((header, source))
    }
}

/// A member of a public `enum`.
pub(super) struct Enumerator {
    pub summary: String,
    /// Without the prefix.
    pub name: String,
    pub value: usize,
}

//! Reads a table of cases. A case is a paragraph:
//!
//! ```text
//! case: `contrast` is out of range
//! each CHIP: ssd1306 | sh1106
//!   module = { extends = "$CHIP-128x64", contrast = «256» }
//! help: use * to *
//! ```
//!
//! | Line | Meaning |
//! | --- | --- |
//! | `case: WORDS` | a part of the message's first line |
//! | two spaces, then text | a line of `lcd.toml`, or of the last `file:`. `⏎` breaks a line, and so does `;` in a `.trace` |
//! | `file: NAME` | starts another file |
//! | `run: ARGUMENTS` | in place of `check`. Single quotes work as in a shell |
//! | `each NAME: A \| B` | runs the case with each value for `$NAME` |
//! | `help: PATTERN` | finds a remedy in the message. What each `*` stands for is tried in the `«hole»` |
//! | `as: TEXT` | is tried instead. `$1` is the first `*`, and `$each` each item that the last lists. `¦` leads to the next hole |
//! | `not: WORDS` | a remedy that cannot help here, and must not be offered |
//! | `leaves: WORDS` | a warning that is due after the remedy |
//!
//! A paragraph with no `case:` goes in front of each case up to the next such paragraph.

use super::pattern;

#[derive(Default)]
pub struct Case {
    pub problem: String,
    /// The values that it has from `each`.
    pub conditions: Vec<String>,
    pub input: Input,
    pub remedies: Vec<Remedy>,
    pub not_offered: Vec<String>,
    warnings_left: Vec<String>,
}

#[derive(Clone, Default)]
pub struct Input {
    pub files: Vec<File>,
    command: String,
}

#[derive(Clone)]
pub struct File {
    pub name: String,
    text: String,
}

pub struct Remedy {
    pub pattern: String,
    templates: Vec<String>,
}

pub fn parse(table: &str) -> Vec<Case> {
    let table = table.replace("\r\n", "\n");
    let (mut shared, mut cases) = ("", Vec::new());
    for paragraph in table.split("\n\n") {
        if paragraph.lines().any(|line| line.starts_with("case: ")) {
            cases.extend(variants(&format!("{shared}\n{paragraph}"), &[]));
        } else {
            shared = paragraph;
        }
    }
    cases
}

/// A case for each combination of the values of the `each` lines.
fn variants(text: &str, conditions: &[String]) -> Vec<Case> {
    let Some(line) = text.lines().find(|line| line.starts_with("each ")) else {
        return vec![Case { conditions: conditions.to_vec(), ..Case::parse(text) }];
    };
    let (name, values) = line["each ".len()..].split_once(": ").expect(line);
    let with = |value: &str| {
        let text = text.replacen(line, "", 1).replace(&format!("${name}"), value);
        variants(&text, &[conditions, &[value.to_owned()]].concat())
    };
    values.split(" | ").flat_map(with).collect()
}

impl Case {
    fn parse(text: &str) -> Self {
        let file = |name: &str| File { name: name.to_owned(), text: String::new() };
        let input = Input { files: vec![file("lcd.toml")], command: "check".to_owned() };
        let mut case = Self { input, ..Self::default() };
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if let Some(line) = line.strip_prefix("  ") {
                case.input.files.last_mut().unwrap().text += &format!("{line}\n");
                continue;
            }
            let (keyword, rest) = line.split_once(':').expect(line);
            let rest = rest.trim().to_owned();
            match keyword {
                "case" => case.problem = rest,
                "file" => case.input.files.push(file(&rest)),
                "run" => case.input.command = rest,
                "help" => case.remedies.push(Remedy { pattern: rest, templates: Vec::new() }),
                "as" => case.remedies.last_mut().expect(line).templates.push(rest),
                "not" => case.not_offered.push(rest),
                "leaves" => case.warnings_left.push(rest),
                _ => panic!("unknown line: {line}"),
            }
        }
        assert!(!case.remedies.is_empty() || !case.not_offered.is_empty(), "no check in: {text}");
        case
    }

    pub fn is_about(&self, message: &str) -> bool {
        message.lines().next().is_some_and(|title| title.contains(&self.problem))
    }

    pub fn may_leave(&self, message: &str) -> bool {
        self.warnings_left.iter().any(|words| message.contains(words))
    }
}

impl Input {
    /// With `fillings` in the holes of the files, and then in those of the command.
    pub fn filled(&self, fillings: &[&str]) -> Self {
        let (mut input, mut fillings) = (self.clone(), fillings.iter().copied());
        let texts = input.files.iter_mut().map(|file| &mut file.text);
        for text in texts.chain([&mut input.command]) {
            while let Some((before, rest)) = text.split_once('«') {
                let (bad, after) = rest.split_once('»').expect(rest);
                *text = [before, fillings.next().unwrap_or(bad), after].concat();
            }
        }
        assert_eq!(fillings.next(), None, "no hole is left for this");
        input
    }

    pub fn arguments(&self) -> Vec<&str> {
        let mut arguments = Vec::new();
        for (index, part) in self.command.split('\'').enumerate() {
            let is_quoted = index % 2 == 1;
            if is_quoted {
                arguments.push(part);
            } else {
                assert!(!part.contains(['|', '<', '>', '(', ';']), "a shell would take `{part}`");
                arguments.extend(part.split_whitespace());
            }
        }
        arguments
    }
}

impl File {
    pub fn contents(&self) -> String {
        let text = self.text.replace('⏎', "\n");
        if self.name.ends_with(".trace") { text.replace(';', "\n") } else { text }
    }
}

impl Remedy {
    /// The texts to try, given what the stars of the pattern stand for.
    pub fn attempts(&self, offered: &[&str]) -> Vec<String> {
        if self.templates.is_empty() {
            assert!(!offered.is_empty(), "`{}` needs a `*` or an `as:`", self.pattern);
            return offered.iter().map(|&text| text.to_owned()).collect();
        }
        let mut attempts = Vec::new();
        for template in &self.templates {
            let mut text = template.clone();
            for (number, capture) in (1..).zip(offered) {
                text = text.replace(&format!("${number}"), capture);
            }
            match offered.last().filter(|_| text.contains("$each")) {
                Some(list) => {
                    attempts.extend(pattern::items(list).map(|item| text.replace("$each", item)))
                }
                None => attempts.push(text),
            }
        }
        attempts
    }
}

//! C's types and declarations. Many types come from headers, so they are told by their place.

use super::Parser;
use crate::syntax::Binary;
use crate::syntax::cursor::Parsed;
use crate::syntax::token::{Kind, Token, split_at_commas};
use crate::syntax::tree::{Expr, ExprKind, Statement, Type, Variable};

/// The type that a word of C, or a usual alias, stands for. `char` is unsigned, as on most targets.
fn usual_type(word: &str) -> Option<Type> {
    let word = word.to_ascii_lowercase();
    Some(match word.trim_end_matches("_t") {
        "char" | "uchar" | "unchar" | "byte" | "u8" | "uint8" | "int8u" | "uc8" => Type::BYTE,
        "u16" | "uint16" | "int16u" | "ushort" | "word" => Type::Unsigned { bits: 16 },
        "unsigned" | "uint" | "ulong" | "u32" | "uint32" | "int32u" => Type::Unsigned { bits: 32 },
        "s8" | "int8" => Type::Signed { bits: 8 },
        "short" | "s16" | "int16" => Type::Signed { bits: 16 },
        "int" | "signed" | "long" | "s32" | "int32" => Type::Signed { bits: 32 },
        "bool" | "boolean" | "_bool" => Type::Bool,
        "float" | "double" => Type::Float,
        "void" => Type::Other,
        _ => return None,
    })
}

fn is_keyword_of_type(word: &str) -> bool {
    matches!(
        word,
        "const" | "volatile" | "static" | "struct" | "enum" | "union" | "typedef" | "extern"
    )
}

impl<'a> Parser<'a> {
    /// Whether a word can only be a type. Aliases such as `byte` and `word` also name variables.
    fn is_type_name(&self, word: &str) -> bool {
        let is_usual = usual_type(word).is_some() && !matches!(word, "byte" | "word" | "Byte");
        is_usual
            || word.ends_with("_t")
            || is_keyword_of_type(word)
            || self.type_names.contains_key(word)
    }

    pub(super) fn type_of(&self, specifiers: &[Token]) -> Type {
        let has = |word| specifiers.iter().any(|token| token.is(word));
        if has("*") {
            return Type::Pointer;
        }
        let known = |token: &Token| {
            self.type_names.get(token.spelling()).copied().or(usual_type(token.spelling()))
        };
        let width = specifiers
            .iter()
            .filter(|token| !matches!(token.spelling(), "unsigned" | "signed"))
            .find_map(known);
        match width.or_else(|| specifiers.iter().find_map(known)).unwrap_or_default() {
            Type::Signed { bits } if has("unsigned") => Type::Unsigned { bits },
            Type::Unsigned { bits } if has("signed") => Type::Signed { bits },
            ty => ty,
        }
    }

    /// Takes a type in brackets, if one comes next.
    pub(super) fn cast(&mut self) -> Option<Type> {
        let inner = self.cursor.rest().split_first().filter(|(first, _)| first.is("("))?.1;
        let is_in_type =
            |token: &&Token| token.name().is_some() || matches!(token.spelling(), "*" | "[" | "]");
        let (specifiers, after) = inner.split_at(inner.iter().take_while(is_in_type).count());
        let (first, last) = (specifiers.first()?, specifiers.last()?);
        let precedes_value =
            matches!(after.get(1).map(|next| &next.kind), Some(Kind::Name(_) | Kind::Int(_)));
        let precedes_bracket = after.get(1).is_some_and(|next| next.is("("));
        let is_type = self.is_type_name(first.spelling())
            || last.is("*")
            || specifiers.len() == 1 && (precedes_value || precedes_bracket && first.is("byte"));
        if !is_type || !after.first()?.is(")") {
            return None;
        }
        self.cursor.at += specifiers.len() + 2;
        Some(if last.is("]") { Type::Pointer } else { self.type_of(specifiers) })
    }

    /// Takes C++'s `static_cast<T>` or the `T` of `T(value)`, if one comes next.
    pub(super) fn named_cast(&mut self) -> Option<Type> {
        let (word, rest) = (self.cursor.peek(0), self.cursor.rest());
        let length = if word.ends_with("_cast") {
            rest.iter().take(8).position(|token| token.is(">"))? + 1
        } else {
            usual_type(word).filter(|_| self.cursor.peek(1) == "(" && word != "word").map(|_| 1)?
        };
        self.cursor.at += length;
        Some(self.type_of(&rest[..length]))
    }

    pub(super) fn starts_declaration(&self) -> bool {
        let cursor = &self.cursor;
        let stars = (1..4).take_while(|&ahead| matches!(cursor.peek(ahead), "*" | "&")).count();
        let is_pointer = stars > 0
            && cursor.is_name(stars + 1)
            && matches!(cursor.peek(stars + 2), "=" | ";" | "[" | "(" | ",");
        let is_keyword = matches!(cursor.peek(0), "else" | "return" | "do" | "case" | "goto");
        cursor.is_name(0)
            && !is_keyword
            && (cursor.is_name(1) || is_pointer || is_keyword_of_type(cursor.peek(0)))
    }

    /// Takes the words and stars before a declared name, which is the last word of the run.
    fn specifiers(&mut self) -> Parsed<Vec<Token>> {
        let mut words = Vec::new();
        while self.cursor.is_name(0) || matches!(self.cursor.peek(0), "*" | "&" | "::") {
            let token = &self.cursor.rest()[0];
            self.cursor.at += 1;
            if token.is("__attribute__") {
                self.cursor.bracketed()?;
            } else if !token.is("PROGMEM") {
                words.push(token.clone());
            }
        }
        Ok(words)
    }

    pub(super) fn declaration(&mut self) -> Parsed<Statement> {
        let mut words = self.specifiers()?;
        let has = |word| words.iter().any(|token| token.is(word));
        let (is_typedef, is_static, is_extern, is_enum) =
            (has("typedef"), has("static"), has("extern"), has("enum"));
        let is_pin = has("sbit") || has("__sbit") || has("DigitalOut");
        let has_body =
            (is_enum || has("struct") || has("union")) && matches!(self.cursor.peek(0), "{" | ":");
        let mut variables = Vec::new();
        let base = if has_body {
            let ty = if is_enum {
                self.enumerators(&mut variables)?
            } else {
                self.record(has("union"))?
            };
            let tag = words.last().and_then(Token::name).filter(|tag| !is_keyword_of_type(tag));
            self.type_names.extend(tag.map(|tag| (tag.clone(), ty)));
            words = self.specifiers()?;
            ty
        } else {
            let end = words
                .iter()
                .position(|token| token.is("*"))
                .unwrap_or(words.len().saturating_sub(1));
            self.type_of(&words[..end])
        };
        while !words.is_empty() {
            let ty = if words.iter().any(|token| token.is("*")) { Type::Pointer } else { base };
            // A prototype, or an object with a constructor.
            let is_opaque = self.cursor.peek(0) == "(";
            let variable = Variable { is_static, ..self.declarator(&words, ty)? };
            if is_typedef {
                self.type_names.insert(
                    variable.name,
                    if variable.lengths.is_empty() { ty } else { Type::Other },
                );
            } else if is_pin {
                self.program.pins.insert(variable.name);
            } else if !is_opaque && (!is_extern || variable.initial.is_some()) {
                variables.push(variable);
            }
            words = if self.cursor.eat(",") { self.specifiers()? } else { Vec::new() };
        }
        self.cursor.expect(";")?;
        Ok(Statement::Declare(variables))
    }

    /// What follows the name that `words` end in.
    fn declarator(&mut self, words: &[Token], ty: Type) -> Parsed<Variable> {
        let named = words.last().and_then(|last| Some((last.name()?.clone(), last.span)));
        let (name, span) = named.ok_or_else(|| self.cursor.unexpected("a name"))?;
        let mut variable = Variable { ty, ..Variable::untyped(name, span, None) };
        while self.cursor.eat("[") {
            variable.lengths.push(if self.cursor.peek(0) == "]" {
                None
            } else {
                Some(self.assignment()?)
            });
            self.cursor.expect("]")?;
        }
        while self.cursor.peek(0) == "(" {
            self.cursor.bracketed()?;
        }
        self.specifiers()?;
        if self.cursor.eat("=") || self.cursor.peek(0) == "{" {
            variable.initial = Some(self.initializer()?);
        }
        Ok(variable)
    }

    /// A table that cannot be read is an error only where it is used.
    fn initializer(&mut self) -> Parsed<Expr> {
        if self.cursor.peek(0) != "{" {
            return self.assignment();
        }
        let start = self.cursor.at;
        self.cursor.bracketed()?;
        let table = &self.cursor.tokens[start..self.cursor.at];
        Ok(self.within(table, Self::assignment).unwrap_or_else(Expr::unknown))
    }

    fn enumerators(&mut self, constants: &mut Vec<Variable>) -> Parsed<Type> {
        if self.cursor.eat(":") {
            self.specifiers()?;
        }
        self.cursor.expect("{")?;
        while !self.cursor.eat("}") {
            let span = self.cursor.span();
            let name = self.cursor.name()?;
            let expr = |kind| Expr::new(kind, span);
            let value = match constants.last() {
                _ if self.cursor.eat("=") => self.assignment()?,
                Some(previous) => {
                    let previous = expr(ExprKind::Name(previous.name.clone()));
                    expr(ExprKind::Binary(Binary::Add, previous, expr(ExprKind::Int(1))))
                }
                None => expr(ExprKind::Int(0)),
            };
            constants
                .push(Variable { is_static: true, ..Variable::untyped(name, span, Some(value)) });
            self.cursor.eat(",");
        }
        Ok(Type::Signed { bits: 32 })
    }

    /// The fields of a structure. Unions, bit fields and the like make it a type that is not known.
    fn record(&mut self, is_union: bool) -> Parsed<Type> {
        let body = self.cursor.bracketed()?;
        let fields = self.within(body, |parser| {
            let mut fields = Vec::new();
            while !parser.cursor.rest().is_empty() {
                let Ok(Statement::Declare(more)) = parser.nested(Self::declaration) else {
                    return None;
                };
                fields.extend(more);
            }
            Some(fields)
        });
        let Some(fields) = fields.filter(|_| !is_union) else { return Ok(Type::Other) };
        self.program.records.push(fields);
        Ok(Type::Record(self.program.records.len() - 1))
    }

    pub(super) fn parameters(&mut self, tokens: &'a [Token]) -> Parsed<Vec<Variable>> {
        let is_parameter =
            |part: &&[Token]| !matches!(part, [] | [_] if part.iter().all(|only| only.is("void")));
        let parse = |parser: &mut Self| {
            let words = parser.specifiers()?;
            let ty = parser.type_of(&words[..words.len().saturating_sub(1)]);
            let parameter = parser.declarator(&words, ty)?;
            let is_copy = !words.iter().any(|token| token.is("&")) || words[0].is("const");
            if !is_copy && ty != Type::Other {
                return Err(parser.cursor.unexpected("a pointer or a value, not a reference"));
            }
            let ty = if parameter.lengths.is_empty() { ty } else { Type::Pointer };
            Ok(Variable { ty, lengths: Vec::new(), ..parameter })
        };
        split_at_commas(tokens).filter(is_parameter).map(|part| self.within(part, parse)).collect()
    }
}

//! Text to one kind of tree, for both languages. What cannot be parsed stays in the tree as an
//! error, which counts only if the init reaches it.

mod c;
mod cursor;
mod lexer;
mod operator;
mod python;
mod token;
mod tree;

pub use operator::{Binary, Unary};
pub use tree::*;

use crate::error::Error;

pub fn parse(text: &str, language: Language) -> Result<Program, Error> {
    let tokens = lexer::tokenize(text, language)?;
    let mut program = Program::new(language);
    program.vocabulary = tokens.iter().filter_map(|token| token.name().cloned()).collect();
    match language {
        Language::C => c::parse(text, &tokens, &mut program)?,
        Language::Python => python::parse(&tokens, &mut program),
    }
    Ok(program)
}

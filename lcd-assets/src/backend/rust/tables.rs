//! The tables that several assets have. A `static` is sure to be stored once; a literal is not.

use std::collections::HashMap;

use super::literal::{byte_string, indented};
use crate::ir::Encoded;

/// Shorter tables cost less than naming them would help.
const LEAST_SHARED_BYTES: usize = 8;

pub(super) struct SharedTables<'a>(Vec<&'a [u8]>);

impl<'a> SharedTables<'a> {
    pub fn find(assets: &'a [Encoded]) -> Self {
        let mut uses = HashMap::new();
        let tables = assets.iter().flat_map(|asset| &asset.tables).map(Vec::as_slice);
        let is_second_use =
            |table: &&'a [u8]| *uses.entry(*table).and_modify(|n| *n += 1).or_insert(1) == 2;
        Self(
            tables
                .filter(|table| table.len() >= LEAST_SHARED_BYTES)
                .filter(is_second_use)
                .collect(),
        )
    }

    pub fn expression(&self, table: &[u8]) -> String {
        let index = self.0.iter().position(|&shared| shared == table);
        index.map_or_else(|| byte_string(table), |index| format!("&__LCD_TABLE_{index}"))
    }

    /// Those of the constructor that takes `encoded`.
    pub fn arguments(&self, encoded: &Encoded) -> Vec<String> {
        let numbers = (!encoded.numbers.is_empty()).then(|| format!("{:?}", encoded.numbers));
        numbers
            .into_iter()
            .chain(encoded.tables.iter().map(|table| self.expression(table)))
            .collect()
    }

    pub fn statics(&self) -> impl Iterator<Item = String> {
        self.0.iter().enumerate().map(|(index, table)| {
            let literal = indented(&format!("*{};", byte_string(table)));
            format!(
                "#[allow(dead_code)]\nstatic __LCD_TABLE_{index}: [u8; {}] =\n{literal}",
                table.len()
            )
        })
    }
}

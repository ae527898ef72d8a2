//! Arrays, structures and lists. They are never freed, so none can dangle.

use super::value::{Kind, Pointer, Value};
use super::{Machine, Outcome, limit};
use crate::error::Span;
use crate::limits::{MAX_CELLS, SHORTEN};
use crate::syntax::Type;

#[derive(Debug)]
pub struct Block {
    pub cells: Vec<Value>,
    /// The type of each cell. A row of a table, or a structure in one, is a block of its own.
    pub ty: Type,
    /// The structure whose fields the cells are.
    pub record: Option<usize>,
    /// Its `sizeof`, if that is known.
    pub size: Option<i64>,
}

impl Block {
    pub fn new(cells: Vec<Value>, ty: Type) -> Self {
        let size = size_of(ty).map(|size| size * cells.len() as i64);
        Self { cells, ty, record: None, size }
    }
}

pub fn size_of(ty: Type) -> Option<i64> {
    match ty {
        Type::Unsigned { bits } | Type::Signed { bits } => Some((bits / 8).into()),
        Type::Bool => Some(1),
        _ => None,
    }
}

#[derive(Default)]
pub struct Memory {
    pub blocks: Vec<Block>,
    cell_count: usize,
}

impl Memory {
    pub fn cell(&mut self, pointer: Pointer) -> Option<&mut Value> {
        self.blocks[pointer.block].cells.get_mut(usize::try_from(pointer.offset).ok()?)
    }

    /// The cells from `pointer` to the end of its block.
    pub fn cells(&self, pointer: Pointer) -> &[Value] {
        let start = usize::try_from(pointer.offset).ok();
        start.and_then(|start| self.blocks[pointer.block].cells.get(start..)).unwrap_or_default()
    }
}

impl Machine<'_> {
    /// Counts cells against the limit before they are made.
    pub(super) fn reserve(&mut self, count: i64, span: Span) -> Outcome<usize> {
        let count = usize::try_from(count.max(0)).unwrap_or(usize::MAX);
        self.memory.cell_count = self.memory.cell_count.saturating_add(count);
        if self.memory.cell_count > MAX_CELLS {
            return Err(limit(
                span,
                format!("the arrays have more than {MAX_CELLS} elements in all"),
                SHORTEN,
            ));
        }
        Ok(count)
    }

    /// Adds a block whose cells have been reserved.
    pub(super) fn add_block(&mut self, block: Block, span: Span) -> Outcome<Value> {
        self.reserve(1, span)?;
        self.memory.blocks.push(block);
        Ok(Value::new(
            Kind::Pointer(Pointer { block: self.memory.blocks.len() - 1, offset: 0 }),
            span,
        ))
    }

    pub(super) fn new_list(&mut self, cells: Vec<Value>, ty: Type, span: Span) -> Outcome<Value> {
        self.reserve(cells.len() as i64, span)?;
        self.add_block(Block::new(cells, ty), span)
    }

    /// A copy of the cells from `pointer` on, up to `most` of them.
    pub(super) fn copy_cells(
        &mut self,
        pointer: Pointer,
        most: usize,
        span: Span,
    ) -> Outcome<Vec<Value>> {
        let cells: Vec<_> = self.memory.cells(pointer).iter().take(most).cloned().collect();
        self.spend(cells.len(), span)?;
        Ok(cells)
    }

    /// Makes all of a block unknown, after a write to it that cannot be followed.
    pub(super) fn forget(&mut self, pointer: Pointer, unknown: &Value) -> Outcome<()> {
        let mut pending = vec![pointer.block];
        while let Some(block) = pending.pop() {
            self.spend(self.memory.blocks[block].cells.len(), unknown.span)?;
            for cell in &mut self.memory.blocks[block].cells {
                pending.extend(
                    std::mem::replace(cell, unknown.clone()).as_pointer().map(|inner| inner.block),
                );
            }
        }
        Ok(())
    }
}

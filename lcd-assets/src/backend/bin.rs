//! Assets as plain files.

use crate::ir::{Asset, Encoded};

/// All the bytes that an asset puts in flash: its numbers, low byte first, then its tables.
pub fn bytes(asset: &Asset) -> Vec<u8> {
    let Encoded { numbers, tables } = asset.data.encode();
    numbers.into_iter().flat_map(u16::to_le_bytes).chain(tables.concat()).collect()
}

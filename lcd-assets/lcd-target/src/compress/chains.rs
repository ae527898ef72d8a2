//! A hash table from short keys to all the places that had them, newest first.

const BUCKET_BITS: u32 = 14;
const NONE: u32 = u32::MAX;

/// Keys that collide share a chain, so users check what they are given. `HashMap` would be many
/// times slower in an unoptimised build script.
pub(super) struct Chains {
    newest: Vec<u32>,
    /// A place, and the index of the next older link.
    links: Vec<(u32, u32)>,
}

impl Default for Chains {
    fn default() -> Self {
        Self { newest: vec![NONE; 1 << BUCKET_BITS], links: Vec::new() }
    }
}

impl Chains {
    pub fn insert(&mut self, key: [u32; 4], place: usize) {
        let older = std::mem::replace(&mut self.newest[bucket(key)], self.links.len() as u32);
        self.links.push((place as u32, older));
    }

    pub fn find(&self, key: [u32; 4]) -> impl Iterator<Item = usize> {
        let mut next = self.newest[bucket(key)];
        std::iter::from_fn(move || {
            let (place, older) = *self.links.get(next as usize)?;
            next = older;
            Some(place as usize)
        })
    }
}

fn bucket([a, b, c, d]: [u32; 4]) -> usize {
    let mix = |hash: u32, word: u32| (hash.rotate_left(11) ^ word).wrapping_mul(0x9E37_79B1);
    (mix(mix(mix(mix(0, a), b), c), d) >> (32 - BUCKET_BITS)) as usize
}

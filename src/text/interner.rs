//! Numbers strings without an allocation for each.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

const VACANT: u32 = u32::MAX;

/// Distinct strings, numbered from zero in order of first appearance.
pub(crate) struct Interner {
    text: String,
    /// String `i` is `text[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<u32>,
    /// An open-addressed table, at most half full, whose length is a power of two.
    slots: Vec<Slot>,
}

#[derive(Clone, Copy)]
struct Slot {
    print: Fingerprint,
    id: u32,
}

/// Tells strings of up to eight bytes apart exactly, so that most words need no comparison of text.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Fingerprint {
    bits: [u32; 2],
    length: u32,
}

impl Fingerprint {
    const EXACT_BYTES: usize = 8;

    #[inline(always)]
    fn of(string: &str) -> Self {
        let bytes = string.as_bytes();
        let bits = match (bytes.first_chunk(), bytes.last_chunk()) {
            (Some(&first), Some(&last)) if bytes.len() <= Self::EXACT_BYTES => {
                [first, last].map(u32::from_le_bytes)
            }
            (Some(&first), _) => [u32::from_le_bytes(first), FxBuildHasher.hash_one(bytes) as u32],
            _ => [bytes.iter().fold(0, |bits, &byte| bits << 8 | u32::from(byte)), 0],
        };
        Self { bits, length: bytes.len() as u32 }
    }

    /// Fibonacci hashing.
    fn hash(self) -> usize {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let [first, last] = self.bits.map(u64::from);
        let mixed = (first << u32::BITS | last).wrapping_mul(GOLDEN_RATIO);
        ((mixed >> u32::BITS) as u32).rotate_left(u32::BITS / 2) as usize
    }
}

impl Interner {
    pub fn with_capacity(strings: usize) -> Self {
        const TYPICAL_BYTES: usize = 8;
        let mut bounds = Vec::with_capacity(strings + 1);
        bounds.push(0);
        let slots = vacant_slots((2 * strings + 2).next_power_of_two());
        Self { text: String::with_capacity(strings * TYPICAL_BYTES), bounds, slots }
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline(always)]
    pub fn get(&self, id: u32) -> &str {
        &self.text[self.bounds[id as usize] as usize..self.bounds[id as usize + 1] as usize]
    }

    /// Quick for short strings.
    pub fn hash(string: &str) -> usize {
        Fingerprint::of(string).hash()
    }

    pub fn find(&self, string: &str) -> Option<u32> {
        let id = self.slots[self.slot_of(string, Fingerprint::of(string))].id;
        (id != VACANT).then_some(id)
    }

    /// The number of `string`; a new string gets the former `len()`.
    pub fn intern(&mut self, string: &str) -> u32 {
        let print = Fingerprint::of(string);
        let slot = self.slot_of(string, print);
        if self.slots[slot].id != VACANT {
            return self.slots[slot].id;
        }
        let id = self.len() as u32;
        self.slots[slot] = Slot { print, id };
        self.text.push_str(string);
        self.bounds.push(self.text.len() as u32);
        if 2 * self.len() > self.slots.len() {
            self.grow();
        }
        id
    }

    // The wasm is optimised for size, which would leave a call here for every word.
    #[inline(always)]
    fn slot_of(&self, string: &str, print: Fingerprint) -> usize {
        let is_exact = string.len() <= Fingerprint::EXACT_BYTES;
        probe(
            &self.slots,
            print,
            #[inline(always)]
            |slot| slot.print == print && (is_exact || self.get(slot.id) == string),
        )
    }

    #[cold]
    fn grow(&mut self) {
        let mut slots = vacant_slots(2 * self.slots.len());
        for &slot in self.slots.iter().filter(|slot| slot.id != VACANT) {
            let index = probe(&slots, slot.print, |_| false);
            slots[index] = slot;
        }
        self.slots = slots;
    }
}

fn vacant_slots(count: usize) -> Vec<Slot> {
    vec![Slot { print: Fingerprint::default(), id: VACANT }; count]
}

/// The first slot from the place of `print` on that is vacant or `matches`.
#[inline(always)]
fn probe(slots: &[Slot], print: Fingerprint, matches: impl Fn(Slot) -> bool) -> usize {
    let mask = slots.len() - 1;
    let mut index = print.hash() & mask;
    while slots[index].id != VACANT && !matches(slots[index]) {
        index = (index + 1) & mask;
    }
    index
}

#[cfg(test)]
mod tests {
    use super::Interner;

    #[test]
    fn numbers_strings_as_a_list_would() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut interner, mut list) = (Interner::with_capacity(0), Vec::new());
        for _ in 0..3000 {
            let string: String =
                (0..random.usize(..12)).map(|_| if random.bool() { 'a' } else { '\0' }).collect();
            let known = list.iter().position(|other| *other == string);
            assert_eq!(interner.find(&string), known.map(|id| id as u32));
            assert_eq!(interner.intern(&string) as usize, known.unwrap_or(list.len()));
            list.extend(known.is_none().then_some(string));
        }
    }
}

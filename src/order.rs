//! The one way to sort by score.

/// The indexes of `scores`, from the highest score down; of equal ones, the earlier comes first.
pub(crate) fn best_first(scores: impl Iterator<Item = f32>) -> Vec<usize> {
    // Sorting plain integers is fast, and shares its code with the rest of the crate.
    let key = |(index, score): (u64, f32)| u64::from(!ordered_bits(score)) << u32::BITS | index;
    let mut keys: Vec<u64> = (0..).zip(scores).map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| key as u32 as usize).collect()
}

/// An integer that sorts as the number does.
fn ordered_bits(number: f32) -> u32 {
    const SIGN: u32 = 1 << 31;
    if number.is_sign_negative() { !number.to_bits() } else { number.to_bits() | SIGN }
}

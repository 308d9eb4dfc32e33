//! Loops over four numbers at a time. The wasm is optimised for size, so the compiler does not do this itself.

use wide::{CmpLt, f32x4};

const LANES: usize = 4;

/// The library's own fills an array in a loop, which a build for size leaves as it is.
#[inline(always)]
pub(super) fn splat(number: f32) -> f32x4 {
    f32x4::new([number, number, number, number])
}

/// Replaces each of `cells` by `change` of it and of the number at its place in `others`.
#[inline(always)]
pub(super) fn update(cells: &mut [f32], others: &[f32], change: impl Fn(f32x4, f32x4) -> f32x4) {
    let (others, other_rest) = others[..cells.len()].as_chunks::<LANES>();
    let (chunks, rest) = cells.as_chunks_mut::<LANES>();
    for (chunk, &others) in chunks.iter_mut().zip(others) {
        *chunk = change((*chunk).into(), others.into()).to_array();
    }
    for (cell, &other) in rest.iter_mut().zip(other_rest) {
        *cell = change(splat(*cell), splat(other)).to_array()[0];
    }
}

/// Adds four weighted rows at once, which saves three quarters of the reading and writing of `sums`.
#[inline(always)]
pub(super) fn add_four(sums: &mut [f32], [a, b, c, d]: [(&[f32], f32); 4]) {
    let whole = sums.len() / LANES * LANES;
    for (index, sum) in (whole..).zip(&mut sums[whole..]) {
        *sum += (a.0[index] * a.1 + b.0[index] * b.1) + (c.0[index] * c.1 + d.0[index] * d.1);
    }
    let sums = sums.as_chunks_mut::<LANES>().0;
    let [a, b, c, d] = [
        chunked(a, sums.len()),
        chunked(b, sums.len()),
        chunked(c, sums.len()),
        chunked(d, sums.len()),
    ];
    for (index, sum) in sums.iter_mut().enumerate() {
        let first = f32x4::from(a.0[index]) * a.1 + f32x4::from(b.0[index]) * b.1;
        let second = f32x4::from(c.0[index]) * c.1 + f32x4::from(d.0[index]) * d.1;
        *sum = (f32x4::from(*sum) + (first + second)).to_array();
    }
}

#[inline(always)]
fn chunked((row, weight): (&[f32], f32), chunks: usize) -> (&[[f32; LANES]], f32x4) {
    (&row.as_chunks().0[..chunks], splat(weight))
}

/// The lanes are added in one order on every platform.
pub(super) fn dot(one: &[f32], other: &[f32]) -> f32 {
    let ((ones, one_rest), (others, other_rest)) =
        (one.as_chunks::<LANES>(), other.as_chunks::<LANES>());
    let mut sums = f32x4::ZERO;
    for (&one, &other) in ones.iter().zip(others) {
        sums += f32x4::from(one) * f32x4::from(other);
    }
    let rest: f32 = one_rest.iter().zip(other_rest).map(|(one, other)| one * other).sum();
    total(sums) + rest
}

#[inline(always)]
fn total(lanes: f32x4) -> f32 {
    let [a, b, c, d] = lanes.to_array();
    a + b + c + d
}

/// The sum and the count of the cells below `ceiling`.
pub(super) fn sum_below(cells: &[f32], ceiling: f32) -> (f32, f32) {
    let (chunks, rest) = cells.as_chunks::<LANES>();
    let (mut sums, mut counts) = (f32x4::ZERO, f32x4::ZERO);
    for &chunk in chunks {
        let is_below = f32x4::from(chunk).cmp_lt(splat(ceiling));
        sums += is_below & f32x4::from(chunk);
        counts += is_below & f32x4::ONE;
    }
    let rest = rest.iter().filter(|&&cell| cell < ceiling);
    rest.fold((total(sums), total(counts)), |(sum, count), cell| (sum + cell, count + 1.0))
}

//! Many short lists in one allocation.

use std::ops::Index;

/// Lists of differing lengths, numbered from zero.
pub(crate) struct Rows<T> {
    items: Vec<T>,
    /// Row `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<usize>,
}

impl<T> Rows<T> {
    pub fn with_capacity(rows: usize, items: usize) -> Self {
        let mut bounds = Vec::with_capacity(rows + 1);
        bounds.push(0);
        Self { items: Vec::with_capacity(items), bounds }
    }

    /// Adds an item to the row being written.
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    /// Ends the row being written, and returns it.
    pub fn end_row(&mut self) -> &mut [T] {
        let start = self.bounds[self.len()];
        self.bounds.push(self.items.len());
        &mut self.items[start..]
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> {
        self.bounds.windows(2).map(|bounds| &self.items[bounds[0]..bounds[1]])
    }

    /// The items of all rows.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The items of the consecutive rows from `first` to `last`.
    pub fn span_mut(&mut self, first: usize, last: usize) -> &mut [T] {
        &mut self.items[self.bounds[first]..self.bounds[last + 1]]
    }
}

impl<T: Copy + Default> Rows<T> {
    /// Swaps rows and columns. `column` reads an item's column; `moved` gives the item that stands for it there.
    pub fn transposed(
        &self,
        columns: usize,
        column: impl Fn(T) -> u32,
        moved: impl Fn(u32, T) -> T,
    ) -> Self {
        // Shifted by one, so that filling a column advances its start to the next one's.
        let mut bounds = vec![0; columns + 2];
        for &item in &self.items {
            bounds[column(item) as usize + 2] += 1;
        }
        for index in 2..bounds.len() {
            bounds[index] += bounds[index - 1];
        }
        let mut items = vec![T::default(); self.items.len()];
        for (row, row_items) in self.iter().enumerate() {
            for &item in row_items {
                let next = &mut bounds[column(item) as usize + 1];
                items[*next] = moved(row as u32, item);
                *next += 1;
            }
        }
        bounds.pop();
        Self { items, bounds }
    }
}

impl Rows<u32> {
    /// For each number below `count`, the rows that hold it, ascending.
    pub fn inverted(&self, count: usize) -> Self {
        self.transposed(count, |item| item, |row, _| row)
    }
}

impl<T> Index<usize> for Rows<T> {
    type Output = [T];

    #[inline(always)]
    fn index(&self, row: usize) -> &[T] {
        &self.items[self.bounds[row]..self.bounds[row + 1]]
    }
}

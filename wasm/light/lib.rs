//! What the crate itself exports: the methods that need only a query and its results.

use storylines as _;

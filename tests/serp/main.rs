//! Results pages, and the HTML and dates that they are made of.

mod dates;
mod encodings;
mod engines;
mod extras;
mod fallback;
mod limits;
mod links;
mod mutations;
mod pages;
mod paging;
mod queries;
mod rows;
mod rules;
mod site_search;
mod status;

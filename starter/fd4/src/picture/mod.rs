//! The states of the four machines as pictures, for `--trace-html`.

pub mod bvm;
mod cek;
mod frames;
pub mod reduction;
mod small;

//! The inner loops that use a particular CPU, and the only home of `unsafe`.
//!
//! Each is chosen at run time and has a portable twin, which is all that a bundle carries.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", not(bundled)))]
pub mod decimal;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
pub mod float;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
pub mod lanes;
pub mod row;
#[cfg(all(target_arch = "x86_64", not(bundled)))]
pub mod wide;

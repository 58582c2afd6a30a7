//! `MODPRIME_CPU`, which caps the kernels that are used.

use std::ffi::OsString;
use std::sync::LazyLock;

/// How many of the features AVX2, ADX, FMA, AVX-512 and IFMA are allowed, in that order. It is the
/// variable's text if that names no level.
pub static CAP: LazyLock<Result<usize, OsString>> = LazyLock::new(|| {
    let value = std::env::var_os("MODPRIME_CPU").unwrap_or_default();
    match value.to_str() {
        Some("portable") => Ok(0),
        Some("avx2") => Ok(3),
        Some("avx512f") => Ok(4),
        Some("") => Ok(5),
        _ => Err(value),
    }
});

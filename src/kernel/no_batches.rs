//! Replaces `batches/` in a bundle. There are no kernels for batches, and `MODPRIME_CPU` is not
//! read.

pub use super::portable::{bits, lane_kernels, vectorized, widest_ring, word_kernel};

/// AVX2 and ADX.
pub fn allowed_features() -> usize {
    2
}

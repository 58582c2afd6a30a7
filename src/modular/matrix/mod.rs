//! What `Matrix` has beyond the pasted `modint`.
//!
//! | file | job |
//! |---|---|
//! | this one | the zero matrix, sums, and products with a vector |
//! | `product.rs` | a faster product |
//! | `gauss.rs` | determinants, ranks, inverses and linear equations |

mod gauss;
mod product;

use crate::modint::{dot, shape, Matrix, ModInt};
use std::{borrow::Borrow, ops};

impl<const M: u32> Matrix<ModInt<M>> {
    /// The matrix of zeros.
    ///
    /// ```
    /// use modprime::prelude::*;
    ///
    /// let mut edges = Matrix::<ModInt998244353>::zero(2, 3);
    /// edges[1][2] += 1;
    /// assert_eq!(edges, Matrix::new([[0, 0, 0], [0, 0, 1]]));
    /// ```
    pub fn zero(rows: usize, columns: usize) -> Self {
        Self::from(vec![vec![ModInt::default(); columns]; rows])
    }

    /// The product with a column vector. Panics unless that is as long as a row. O(rows columns).
    ///
    /// ```
    /// use modprime::prelude::*;
    ///
    /// let product = Matrix::<ModInt<7>>::new([[1, 2], [3, 4]]).times(&[1, -1]);
    /// assert_eq!(product, [ModInt::new(6); 2]);
    /// ```
    pub fn times<T: Into<ModInt<M>> + Copy>(&self, vector: &[T]) -> Vec<ModInt<M>> {
        /// With more rows than this, it pays to convert the vector only once.
        const FEW_ROWS: usize = 4;
        let (rows, columns) = shape(self);
        let fits = rows == 0 || columns == vector.len();
        assert!(fits, "the sizes do not match: {} columns and {} entries", columns, vector.len());
        let entries = || vector.iter().map(|&x| x.into());
        if rows <= FEW_ROWS {
            return self.iter().map(|row| dot(row, entries())).collect();
        }
        let entries: Vec<ModInt<M>> = entries().collect();
        self.iter().map(|row| dot(row, entries.iter().copied())).collect()
    }

    fn update_each(&mut self, other: &Self, step: fn(&mut ModInt<M>, ModInt<M>)) {
        let shapes = (shape(self), shape(other));
        assert!(shapes.0 == shapes.1, "the sizes do not match: {:?} and {:?}", shapes.0, shapes.1);
        self.iter_mut().flatten().zip(other.iter().flatten()).for_each(|(x, &y)| step(x, y));
    }
}

macro_rules! by_entries {
    ($matrix:ident: $op:ident $method:ident $assign:ident $set:ident) => {
        impl<R: Borrow<Self>, const M: u32> ops::$assign<R> for $matrix<ModInt<M>> {
            fn $set(&mut self, right: R) {
                self.update_each(right.borrow(), ops::$assign::$set);
            }
        }
        impl<R: Borrow<Self>, const M: u32> ops::$op<R> for $matrix<ModInt<M>> {
            type Output = Self;
            fn $method(mut self, right: R) -> Self {
                ops::$assign::$set(&mut self, right);
                self
            }
        }
        impl<R: Borrow<$matrix<ModInt<M>>>, const M: u32> ops::$op<R> for &$matrix<ModInt<M>> {
            type Output = $matrix<ModInt<M>>;
            fn $method(self, right: R) -> Self::Output {
                ops::$op::$method(self.clone(), right)
            }
        }
    };
}

by_entries!(Matrix: Add add AddAssign add_assign);
by_entries!(Matrix: Sub sub SubAssign sub_assign);

impl<R: Borrow<Self>, const M: u32> ops::MulAssign<R> for Matrix<ModInt<M>> {
    fn mul_assign(&mut self, right: R) {
        *self = &*self * right;
    }
}

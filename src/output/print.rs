//! Values as text. Each prints as its `Display` does.

use super::spill;
use crate::big::{BigInt, DecimalInt, Hex};
use crate::{digits, fractions::Rational, modint::ModInt};
use std::{fmt, io};

/// What a `Writer` takes. Nothing outside this crate can name it.
pub trait Print {
    /// Appends the value to a writer's buffer. A long value may write out part of that buffer.
    fn push_to(&self, text: &mut Vec<u8>);
}

/// Implements it for these types, by a `$body` that has the `$value` and the `$text`.
macro_rules! prints {
    ($print:ident for $($kind:ty),*: |$value:ident, $text:ident| $body:expr) => {$(
        impl $print for $kind {
            #[inline(always)]
            fn push_to(&self, $text: &mut Vec<u8>) {
                let $value = self;
                $body
            }
        }
    )*};
}

prints!(Print for u64: |n, text| digits::push(text, *n));
prints!(Print for u8, u16, u32, usize: |n, text| digits::push(text, *n as u64));
prints!(Print for u128: |n, text| digits::push_wide(text, *n));
prints!(Print for i8, i16, i32, i64, isize, i128: |n, text| {
    // Pushing the sign and then removing it costs less than a mispredicted branch.
    text.push(b'-');
    text.truncate(text.len() - (*n >= 0) as usize);
    n.unsigned_abs().push_to(text)
});
prints!(Print for str, String: |words, text| text.extend_from_slice(words.as_bytes()));
prints!(Print for char: |c, text| match c.is_ascii() {
    true => text.push(*c as u8),
    false => c.encode_utf8(&mut [0; 4]).push_to(text),
});
prints!(Print for bool, f32, f64: |value, text| value.to_string().push_to(text));
prints!(Print for Rational: |x, text| x.to_string().push_to(text));
prints!(Print for BigInt: |n, text| {
    text.extend(n.is_negative().then_some(b'-'));
    n.push_digits(text)
});
prints!(Print for DecimalInt: |n, text| n.push_signed(text, spill));
prints!(Print for Hex: |n, text| n.push_signed(text, spill));

impl<const M: u32> Print for ModInt<M> {
    #[inline(always)]
    fn push_to(&self, text: &mut Vec<u8>) {
        self.val().push_to(text)
    }
}

impl<T: Print + ?Sized> Print for &T {
    #[inline(always)]
    fn push_to(&self, text: &mut Vec<u8>) {
        T::push_to(self, text)
    }
}

impl Print for fmt::Arguments<'_> {
    fn push_to(&self, text: &mut Vec<u8>) {
        io::Write::write_fmt(text, *self).expect("a `Display` has failed");
    }
}

/// Implements it for a tuple of these fields, and then for all but the first.
macro_rules! tuple {
    ($print:ident: $last:ident $value:ident) => {};
    ($print:ident: $kind:ident $first:ident $(, $kinds:ident $others:ident)*) => {
        impl<$kind: $print, $($kinds: $print),*> $print for ($kind, $($kinds),*) {
            #[inline(always)]
            fn push_to(&self, text: &mut Vec<u8>) {
                let ($first, $($others),*) = self;
                $first.push_to(text);
                $(
                    text.push(b' ');
                    $others.push_to(text);
                )*
            }
        }
        tuple!($print: $($kinds $others),*);
    };
}

tuple!(Print: A a, B b, C c, D d, E e, F f, G g, H h);

//! An integer as it was read, in whichever form costs least.

use super::BigInt;

pub enum Number {
    /// Below 2^64 in size.
    Small(i128),
    Big(BigInt),
    /// Too many decimal digits to be worth converting, left as text.
    Long {
        negative: bool,
        digits: Vec<u8>,
    },
}

impl Number {
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match *self {
            Self::Small(value) if value >= 0 => Some(value as u64),
            _ => None,
        }
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Self::Small(value) => *value < 0,
            Self::Big(value) => value.is_negative(),
            Self::Long { negative, .. } => *negative,
        }
    }

    /// Moves the number out, leaving zero.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::Small(0))
    }

    pub fn into_big(self) -> BigInt {
        match self {
            Self::Small(value) => BigInt::from(value),
            Self::Big(value) => value,
            Self::Long { negative, digits } => BigInt::from_digits(&digits).with_sign(negative),
        }
    }

    /// The length in decimal.
    pub fn digits(&self) -> usize {
        match self {
            Self::Small(value) => value.unsigned_abs().to_string().len(),
            Self::Big(value) => value.decimal_length(),
            Self::Long { digits, .. } => digits.len(),
        }
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        match (value.bits() <= 64, value.word_at(0) as i128) {
            (true, size) => Self::Small(if value.is_negative() { -size } else { size }),
            _ => Self::Big(value),
        }
    }
}

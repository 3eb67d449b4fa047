//! Reads values in postcard's wire format.

use serde::Deserialize;

use super::payload::Shape;
use super::record::Values;

/// No type of 16 bits holds this, whether it is read as a plain or a zigzag varint.
const NOT_SHORT: u32 = 1 << 24;

/// The value that was just opened. Bytes left over mean that it is of another type.
pub(super) fn decode<'de, T: Deserialize<'de>>(
    values: &'de mut (impl Values + ?Sized),
) -> Option<T> {
    match postcard::take_from_bytes(values.bytes()?) {
        Ok((value, [])) => Some(value),
        _ => None,
    }
}

/// The value under `key`, if it is of this kind.
pub(super) fn decoded<'de, T: Deserialize<'de>>(
    values: &'de mut (impl Values + ?Sized),
    key: u16,
    kind: u8,
) -> Option<T> {
    (values.open(key) == kind).then(|| decode(values))?
}

/// The length that a text begins with. No entry has room for one of more than two bytes.
pub(super) fn length(values: &mut (impl Values + ?Sized)) -> Option<usize> {
    Some(match values.next()? {
        low @ ..0x80 => low.into(),
        low => usize::from(low & 0x7F) | usize::from(values.next()?) << 7,
    })
}

/// The varint that was just sought, or else one that is too large for 16 bits. It needs no buffer,
/// and a plain number comes back in registers, where an `Option` would not.
pub(super) fn short_varint(values: &mut (impl Values + ?Sized), shape: Shape) -> u32 {
    let (mut number, mut shift) = (0, 0u8);
    // A writer may pad it with zeros, up to the five bytes of a `u32`.
    for length in 1..6u8 {
        let byte = values.byte();
        let bits = byte & 0x7F;
        if length > 3 && bits != 0 {
            break;
        }
        number |= u32::from(bits) << shift;
        if byte == bits {
            if shape.length() == length.into() {
                return number;
            }
            break;
        }
        shift += 7;
    }
    NOT_SHORT
}

//! The ROMs that are looked up, each as runs of characters from a code on.
//!
//! A code is left out unless two published tables agree on it or its bitmap leaves no doubt.

use super::chart::Chart;

#[rustfmt::skip]
pub(super) const CYRILLIC: Chart = crate::__chart![
    0x23 => "#$", 0x40 => "@", 0x5B => "[¢]^", 0x60 => "`", 0x7E => "↵", 0xA0 => "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    0xB0 => "ЮЯбвгёжзийклмнпт", 0xC0 => "чшъыьэюя«»", 0xCB => "”№¿ƒ£", 0xD9 => "↑↓⇤⇥",
    0xE0 => "ДЦЩдфцщ´¨~éç", 0xEF => "○", 0xF0 => "¼⅓½¾", 0xFD => "§¶█",
    // Look-alikes.
    0x41 => "АВС", 0x45 => "Е", 0x48 => "Н", 0x4B => "К", 0x4D => "М", 0x4F => "О", 0x50 => "Р",
    0x54 => "Т", 0x58 => "Х", 0x61 => "аЬс", 0x65 => "е", 0x6F => "о", 0x70 => "р", 0x78 => "ху",
];

#[rustfmt::skip]
pub(super) const WESTERN: Chart = crate::__chart![
    0x10 => "±≡⎲⎳", 0x18 => "⎰⎱≈∫", 0x1E => "²³", 0x23 => "#$", 0x40 => "@", 0x5B => "[\\]^",
    0x60 => "‘", 0x7B => "{|}~", 0x80 => "ÇüéâäàåçêëèïîìÄÅ", 0x90 => "ÉæÆôöòûùÿÖÜñÑªº¿",
    0xA0 => "áíóú¢£¥", 0xA8 => "ƒ¡ÃãÕõØø", 0xB0 => "˙¨°`´½¼×÷≤≥«»≠√‾", 0xC0 => "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
    0xD0 => "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα", 0xE0 => "βγδεζηθικλμνξπρσ", 0xF0 => "τυχψω▼▶◀", 0xF9 => "↤",
    0xFB => "⇥",
    // Look-alikes.
    0xBF => "¯", 0xC4 => "↲", 0xCD => "•", 0xDE => "\u{2126}", 0xE0 => "ß", 0xEA => "µ",
];

/// Its `§` is out of reach: the controller turns that code into the underscore's.
#[rustfmt::skip]
pub(super) const US2066_A: Chart = crate::__chart![
    0x1D => "^", 0x23 => "#¤", 0x40 => "¡", 0x5B => "ÄÖÑÜ", 0x60 => "¿", 0x7B => "äöñüà",
    0xA0 => "@", 0xA2 => "$", 0xCE => "~", 0xD6 => "█", 0xFA => "[\\]{¦}",
    // Look-alikes.
    0xFE => "|",
];

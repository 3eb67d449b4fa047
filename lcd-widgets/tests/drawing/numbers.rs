use lcd_widgets::prelude::*;

use crate::stage::{area, line};

#[test]
fn a_number_is_whole_or_overflowed() {
    let shown = [100, 9, -5, 1000, -100].map(|value| line(3, Number::new(value)));
    assert_eq!(shown, ["100", "  9", " -5", "***", "***"]);
    assert_eq!(
        [0, 9, 10, -1].map(|value| line(1, Number::new(value))),
        ["0", "9", "*", "*"]
    );
    assert_eq!(line(0, Number::new(5)), "");
    assert_eq!(line(2, Number::new(123).width(5)), "**");
}

#[test]
fn fixed_point_keeps_its_sign_and_leading_zeros() {
    assert_eq!(line(4, Number::new(-5).decimals(1)), "-0.5");
    assert_eq!(line(6, Number::new(7u8).decimals(3)), " 0.007");
    assert_eq!(line(6, Number::new(0).decimals(2)), "  0.00");
    assert_eq!(line(6, Number::new(1).decimals(u8::MAX)), "******");
}

#[test]
fn sign_zeros_hex_unit_and_alignment_combine() {
    assert_eq!(line(5, Number::new(42).sign()), "  +42");
    assert_eq!(line(6, Number::new(-42).decimals(1).zeros()), "-004.2");
    assert_eq!(line(4, Number::new(0xBEu8).hex().zeros()), "00BE");
    assert_eq!(line(4, Number::new(i8::MIN).hex()), " -80");
    assert_eq!(
        line(
            7,
            Number::new(215).decimals(1).unit(&"°C").align(Align::Left)
        ),
        "21.5°C "
    );
    assert_eq!(line(5, Number::new(215).decimals(1).unit(&"°C")), "*****");
}

#[test]
fn every_integer_type_is_right_at_both_ends() {
    macro_rules! check {
        ($($integer:ty),*) => {$(
            for value in [<$integer>::MIN, 0, 1, <$integer>::MAX] {
                assert_eq!(line(40, Number::new(value)), format!("{value:>40}"));
            }
        )*};
    }
    check!(
        u8, i8, u16, i16, u32, i32, u64, i64, u128, i128, usize, isize
    );
}

#[test]
fn floats_round_to_the_nearest() {
    let show = |value: f32, decimals| line(7, Number::new(value).decimals(decimals));
    assert_eq!(show(9.996, 2), "  10.00");
    assert_eq!(
        [0.5, 1.5, 2.5].map(|value| show(value, 0)),
        ["      0", "      2", "      2"]
    );
    assert_eq!(show(-0.04, 1), "    0.0");
    assert_eq!(show(-0.06, 1), "   -0.1");
    assert_eq!(show(f32::from_bits(1), 3), "  0.000");
    assert_eq!(show(f32::MAX, 30), "*******");
    assert_eq!(line(40, Number::new(f32::MIN)), format!("{:.0}", f32::MIN));
}

#[test]
fn floats_that_are_not_finite_are_named() {
    let show = |value: f32| line(5, Number::new(value).decimals(2).zeros().sign());
    let values = [f32::NAN, -f32::NAN, f32::INFINITY, f32::NEG_INFINITY];
    assert_eq!(values.map(show), ["  NaN", "  NaN", " +inf", " -inf"]);
    assert_eq!(line(2, Number::new(f32::NAN)), "**");
}

#[test]
fn clock_time() {
    assert_eq!(line(5, ClockTime::new(0, 0)), "00:00");
    assert_eq!(line(9, ClockTime::new(23, 59).seconds(60)), " 23:59:60");
    assert_eq!(line(8, ClockTime::new(24, 60).seconds(u8::MAX)), "**:**:**");
    let twelve = [0, 7, 12, 23].map(|hours| line(7, ClockTime::new(hours, 5).twelve_hour()));
    assert_eq!(twelve, ["12:05am", " 7:05am", "12:05pm", "11:05pm"]);
    assert_eq!(
        [4, 1, 0].map(|width| line(width, ClockTime::new(1, 2))),
        ["****", "*", ""]
    );
}

#[test]
fn a_duration_gets_coarser_to_fit() {
    let show = |width, seconds| line(width, TimeSpan::from_seconds(seconds));
    assert_eq!(
        [0, 3599, 3600].map(|seconds| show(7, seconds)),
        ["  00:00", "  59:59", "1:00:00"]
    );
    let widths = [8, 6, 5, 2, 1, 0];
    let shown = widths.map(|width| show(width, 27 * 3600 + 4 * 60 + 5));
    assert_eq!(shown, ["27:04:05", "27h04m", "1d03h", "1d", "*", ""]);
    assert_eq!([59, 61].map(|seconds| show(3, seconds)), ["59s", " 1m"]);
    assert_eq!(show(13, u32::MAX), "1193046:28:15");
}

#[test]
fn big_digits_in_two_rows() {
    assert_eq!(
        area(12, 2, BigDigits::new("-70C")),
        [" ▃▃ ▀▀█ █▀█ ", "      █ █▃█C"]
    );
    assert_eq!(
        area(15, 3, BigDigits::new(&ClockTime::new(10, 47))),
        ["▀█  █▀█¤█▃█ ▀▀█", "▃█▃ █▃█¤  █   █", "               ",]
    );
}

#[test]
fn big_digits_in_four_rows() {
    assert_eq!(
        area(11, 4, BigDigits::new(&Number::new(28).width(3))),
        ["    ▀▀█ █▀█", "    ▄▄█ █▄█", "    █   █ █", "    █▄▄ █▄█",]
    );
}

#[test]
fn big_digits_all_differ() {
    for height in [2, 4] {
        let digits = (0..10).map(|digit| area(3, height, BigDigits::new(&digit)));
        assert_eq!(digits.collect::<std::collections::BTreeSet<_>>().len(), 10);
    }
}

#[test]
fn big_digits_are_never_cut() {
    assert_eq!(area(6, 2, BigDigits::new("12")), ["******", "******"]);
    assert_eq!(area(1, 2, BigDigits::new("1")), ["*", "*"]);
    assert_eq!(area(3, 1, BigDigits::new("12")), [" 12"]);
    assert_eq!(area(0, 2, BigDigits::new("12")), ["", ""]);
    assert_eq!(
        area(40, 2, BigDigits::new(&Number::new(u128::MAX)))[0],
        "*".repeat(40)
    );
}

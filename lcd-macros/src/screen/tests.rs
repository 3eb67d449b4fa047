//! Mangled screens, which must get errors and never a panic.

use proc_macro2::{Group, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const SOURCE: &str = r#"
    Part(a: u8): 4 x 1 { row { "p", number(a, range: -9..=99) } }
    pub Whole(a: u8, b: &[u8; 2]): 40 x 4 for A00, A02 {
        row(align: center) { "Tür°", gap(with: '.', fill: 2), Part(a), gap(0), clock(a, a) }
        row(height: 2) {
            for x in b, count: 2 { vertical_bar(x, range: 0..=9) }
            big_digits(number(a, width: 3, sign: true, unit: "g"), height: 2),
            column(width: 9) { paragraph("one two"), at(column: 0, row: 0) { } }
            pages { format("{a:+04.1} {}", "x"), blink { for _ in 0..2 { icon(bell) } } }
        }
        match a { 0 => "zero", _ => { if a > 1 { sparkline(b, range: 0..=9, width: 1) } else { } } }
    }
"#;

const SPARES: &str = r#"0 1 40 255 99999999999999999999999999999999999999999 1e39 0xFF "" "{" "ガ"
    ' ' , : - {} () row at for gap Part Whole width height fill count true u128 _"#;

/// Every token, brackets included, in the order that `mangle` counts them.
fn count(tokens: TokenStream) -> usize {
    let inside = |token| match token {
        TokenTree::Group(group) => count(group.stream()),
        _ => 0,
    };
    tokens.into_iter().map(|token| 1 + inside(token)).sum()
}

/// Puts `spare`, or nothing, in the place of the token that is `skip` tokens on.
fn mangle(tokens: TokenStream, skip: &mut isize, spare: Option<&TokenTree>) -> TokenStream {
    let one = |token| {
        *skip -= 1;
        match token {
            _ if *skip == -1 => spare.cloned(),
            TokenTree::Group(group) => {
                Some(Group::new(group.delimiter(), mangle(group.stream(), skip, spare)).into())
            }
            token => Some(token),
        }
    };
    tokens.into_iter().filter_map(one).collect()
}

#[test]
fn the_source_itself_has_no_mistake() {
    let expanded = super::expand(SOURCE.parse().unwrap()).to_string();
    assert!(!expanded.contains("compile_error"), "{expanded}");
}

#[test]
fn a_bare_value_is_told_from_a_misspelt_widget() {
    let source = "A(level: u8): 8 x 1 { row { level, spiner } }";
    let expanded = super::expand(source.parse().unwrap()).to_string();
    assert!(expanded.contains("`number(level)`"), "{expanded}");
    assert!(expanded.contains("did you mean `spinner`"), "{expanded}");
}

proptest! {
    #![proptest_config(Config {
        cases: 500,
        rng_seed: RngSeed::Fixed(7066),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_mangled_screen_expands_to_items(
        edits in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 1..3),
    ) {
        let spares = Vec::from_iter(SPARES.parse::<TokenStream>().unwrap());
        let mut tokens: TokenStream = SOURCE.parse().unwrap();
        for [place, spare] in edits {
            let mut skip = place.index(count(tokens.clone())) as isize;
            tokens = mangle(tokens, &mut skip, spares.get(spare.index(spares.len() + 8)));
        }
        let expanded = super::expand(tokens);
        prop_assert!(syn::parse2::<syn::File>(expanded.clone()).is_ok(), "{}", expanded);
    }
}

use lcd_widgets::frame::Content;
use lcd_widgets::heapless::String;
use lcd_widgets::prelude::*;

use crate::stage::{Stage, area, line};

#[test]
fn a_label_is_aligned_and_clipped() {
    assert_eq!(line(7, Label::new("pump")), "pump   ");
    assert_eq!(line(7, Label::new("pump").align(Align::Center)), " pump  ");
    assert_eq!(line(7, Label::new("pump").align(Align::Right)), "   pump");
    for align in [Align::Left, Align::Center, Align::Right] {
        assert_eq!(line(3, Label::new("pump").align(align)), "pum");
        assert_eq!(line(1, Label::new("pump").align(align)), "p");
        assert_eq!(line(0, Label::new("pump").align(align)), "");
        assert_eq!(line(2, Label::new("").align(align)), "  ");
    }
}

#[test]
fn only_text_that_is_cut_gets_an_ellipsis() {
    assert_eq!(line(4, Label::new("pump").ellipsis()), "pump");
    assert_eq!(line(4, Label::new("pumps").ellipsis()), "pum¤");
    assert_eq!(line(0, Label::new("pumps").ellipsis()), "");
    let mut stage = Stage::<Size<1, 1>>::new();
    stage.draw(Label::new("pumps").ellipsis());
    assert_eq!(
        stage.cells(0),
        [Content::Shape([0, 0, 0, 0, 0, 0, 0b10101, 0])]
    );
}

#[test]
fn a_label_takes_heapless_strings_and_anything_udisplay() {
    struct Version(u8, u8);

    impl ufmt::uDisplay for Version {
        fn fmt<W: ufmt::uWrite + ?Sized>(
            &self,
            f: &mut ufmt::Formatter<'_, W>,
        ) -> Result<(), W::Error> {
            uwrite!(f, "v{}.{}", self.0, self.1)
        }
    }

    let name: String<8> = "garden".try_into().unwrap();
    assert_eq!(line(7, Label::new(&name)), "garden ");
    assert_eq!(
        line(7, Label::new(&Version(1, 12)).align(Align::Right)),
        "  v1.12"
    );
}

#[test]
fn formatted_text_never_passes_a_cut_number_off_as_whole() {
    let text = Formatted::new(&[&"rpm ", &12000]);
    assert_eq!(line(10, text.align(Align::Right)), " rpm 12000");
    assert_eq!(line(8, text), "rpm 120*");
    assert_eq!(line(1, text), "*");
    assert_eq!(line(0, text), "");
}

#[test]
fn a_paragraph_wraps_at_spaces() {
    let text = "The filter needs  changing soon";
    assert_eq!(
        area(10, 4, Paragraph::new(text)),
        ["The filter", "needs     ", "changing  ", "soon      "]
    );
    assert_eq!(
        area(12, 2, Paragraph::new(text).align(Align::Right)),
        ["  The filter", "       needs"]
    );
}

#[test]
fn a_paragraph_splits_long_words_and_keeps_line_breaks() {
    assert_eq!(
        area(4, 4, Paragraph::new("a bcdefghij k")),
        ["a   ", "bcde", "fghi", "j k "]
    );
    assert_eq!(
        area(4, 4, Paragraph::new("abcd\r\n\r\n e\rf")),
        ["abcd", "    ", " e  ", "f   "]
    );
    assert_eq!(area(3, 2, Paragraph::new("      ab")), ["ab ", "   "]);
    assert_eq!(area(1, 3, Paragraph::new("a bc")), ["a", "b", "c"]);
    assert_eq!(area(0, 1, Paragraph::new("a bc")), [""]);
    assert!(area(5, 0, Paragraph::new("a bc")).is_empty());
}

#[test]
fn text_of_any_length_is_safe() {
    let text = "word ".repeat(20_000);
    assert_eq!(
        line(6, Label::new(text.as_str()).align(Align::Right)),
        "word w"
    );
    assert_eq!(line(6, Scroller::new(text.as_str())), "word w");
    assert_eq!(
        area(6, 2, LineScroller::new(text.as_str())),
        ["word  ", "word  "]
    );
}

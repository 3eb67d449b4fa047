use lcd_examples::gallery::PAGES;

use crate::{error, output};

#[test]
fn it_pages_through_everything_in_both_sizes() {
    for (module, last_row) in [
        ("nhd-0420h1z", "│▒ Code to reset 2718│"),
        ("hd44780-16x2", "│▒ Code      2718│"),
    ] {
        let printed = output("gallery", &["--module", module]);
        for page in PAGES {
            assert!(printed.contains(page.items), "{}: {printed}", page.name);
        }
        assert!(printed.contains(last_row), "{printed}");
        assert!(printed.contains("violations 0"), "{printed}");
    }
}

#[test]
fn a_module_that_is_too_small_is_refused() {
    assert!(error("gallery", &["--module", "hd44780-8x2"]).contains("at least 16x2"));
}

/// The pages compile, so the macro's count says that they fit. This holds the widgets to it.
#[test]
fn no_page_runs_out_of_slots_on_any_rom() {
    for module in [
        "nhd-0420h1z",
        "hd44780-20x4-a02",
        "hd44780-16x2-a02",
        "nhd-c0220ba",
    ] {
        let (lcd, board) = lcd_sim::pairing(module, None).unwrap().open();
        let mut lcd = lcd.with_font();
        for page in PAGES {
            for _ in 0..100 {
                board.advance(std::time::Duration::from_millis(130));
                let now = lcd.now();
                let drawn = lcd.paint(|canvas| page.paint(now, canvas));
                assert!(!drawn.is_degraded(), "{} on {module} at {now:?}", page.name);
            }
        }
    }
}

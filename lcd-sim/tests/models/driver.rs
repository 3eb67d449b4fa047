//! The simulator's side of running the real driver.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;
use std::time::Duration;

use lcd_core::frame::{Canvas, Screen, Size};
use lcd_core::text::Glyph;
use lcd_core::{Error, Micros};
use lcd_sim::{BusError, Fault, Log, block_on, pairing, pairings};

#[test]
fn text_reads_back_whether_it_came_from_a_rom_or_a_glyph() {
    for module in [
        "hd44780-16x2",
        "hd44780-16x2-a02",
        "nhd-c0220ba",
        "us2066-16x2",
    ] {
        let (lcd, board) = pairing(module, None).unwrap().open();
        let mut lcd = lcd.with_font();
        lcd.canvas().text(0, 0, &"Tür 21°C █ Łż€");
        lcd.canvas()
            .set(0, 1, &Glyph::new([1, 2, 3, 4, 5, 6, 7, 8]));
        block_on(lcd.flush_async()).unwrap();
        assert_eq!(board.glass().rows()[0].trim_end(), "Tür 21°C █ Łż€");
        board.assert_rows(["Tür 21°C █ Łż€", "▒"]);
        assert!(lcd.is_shown_on(&board.glass()));
        board.inject(Fault::SpoiledGlyphs);
        assert!(!lcd.is_shown_on(&board.glass()));
    }
}

#[test]
fn each_pairing_has_its_own_name_and_is_found_by_it() {
    for listed in pairings() {
        assert!(
            std::ptr::eq(pairing(listed.module, Some(listed.bus)).unwrap(), listed),
            "{listed}"
        );
    }
    assert_eq!(
        pairing(" NHD_0420H1Z", Some("PCF8574"))
            .unwrap()
            .to_string(),
        "nhd-0420h1z on pcf8574"
    );
}

#[test]
#[should_panic(expected = "a 20x4 screen cannot be drawn on a 16x2 module")]
fn a_screen_of_another_size_is_refused() {
    struct Large;
    impl Screen<()> for Large {
        type Size = Size<20, 4>;
        fn paint(&self, (): (), _: &mut Canvas<'_>) {}
    }
    pairing("hd44780-16x2", None)
        .unwrap()
        .open()
        .0
        .draw(&Large, ());
}

#[test]
fn a_run_keeps_polling_through_errors() {
    let (mut lcd, board) = pairing("hd44780-16x2", Some("pcf8574")).unwrap().open();
    lcd.canvas().text(0, 0, &"Hi");
    board.fail_operation(3, 0);
    let run = board.run(Duration::from_secs(2), || lcd.poll(Micros(500)));
    assert_eq!(run.errors, [Error::Bus(BusError::Injected)]);
    assert!(run.shown);
    assert_eq!(board.now(), Duration::from_secs(2));
    board.glass().assert_rows(["Hi"]);
}

#[test]
fn a_real_i2c_port_gets_the_same_writes_and_can_fail() {
    let (mut lcd, board) = pairing("hd44780-16x2", Some("pcf8574")).unwrap().open();
    let writes = Rc::new(RefCell::new(Vec::new()));
    let port = Rc::clone(&writes);
    board.forward(move |address, bytes| {
        let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
        port.borrow_mut()
            .push(format!("i2c {:02x} {hex}", address.unwrap()));
        Ok(())
    });
    board.record(Log::Trace);
    lcd.canvas().text(0, 0, &"Hi");
    lcd.flush().unwrap();
    board.assert_rows(["Hi"]);
    let trace = board.take_trace();
    assert_eq!(
        *writes.borrow(),
        trace
            .lines()
            .map(|line| line.split_once(' ').unwrap().1)
            .collect::<Vec<_>>()
    );

    board.forward(|_, _| Err(io::ErrorKind::TimedOut.into()));
    lcd.canvas().text(0, 0, &"Ho");
    assert_eq!(
        lcd.flush(),
        Err(Error::Bus(BusError::Port(io::ErrorKind::TimedOut)))
    );
    board.assert_rows(["Hi"]);
}

//! Chips as they really behave.

use std::time::Duration;

use lcd_sim::storage::{Eeprom, NorFlash, StorageError};
use lcd_widgets::settings::{self, Error, Found, Store};
use lcd_widgets::{Millis, UptimeMs};

use super::{Boiler, boiler, store_on};

type Chip = NorFlash<256, 8>;

fn flash_store(chip: &Chip) -> Store<settings::Flash<Chip>> {
    Store::flash(chip.clone(), 0..512).unwrap()
}

#[test]
fn a_write_error_at_a_stuck_cell_is_passed_over() {
    for stuck in [0, 4, 50, 256, 300] {
        let (eeprom, flash) = (Eeprom::new(512), Chip::new(512));
        for cells in [&*eeprom, &*flash] {
            cells.wear_out(stuck..stuck + 1);
            cells.verify_writes();
        }
        for n in 1..30 {
            assert_eq!(store_on(&eeprom).save(&boiler(n)), Ok(true));
            assert_eq!(store_on(&eeprom).load(), Ok((boiler(n), Found::Stored)));
            assert_eq!(flash_store(&flash).save(&boiler(n)), Ok(true));
            assert_eq!(flash_store(&flash).load(), Ok((boiler(n), Found::Stored)));
        }
        eeprom.wear_out(0..512);
        let error = Error::Device(StorageError::NotVerified);
        assert_eq!(store_on(&eeprom).save(&boiler(2)), Err(error));
    }
}

#[test]
fn an_erase_error_at_a_stuck_cell_is_passed_over() {
    let chip = Chip::new(512);
    flash_store(&chip).save(&boiler(1)).unwrap();
    chip.wear_out(1..2);
    chip.verify_writes();
    for n in 2..30 {
        assert_eq!(flash_store(&chip).save(&boiler(n)), Ok(true));
        assert_eq!(flash_store(&chip).load(), Ok((boiler(n), Found::Stored)));
    }
}

#[test]
fn a_torn_word_that_cannot_be_read_hides_only_its_record() {
    for cut in [2, 20] {
        let chip = Chip::new(512).with_ecc();
        flash_store(&chip).save(&boiler(1)).unwrap();
        chip.cut_power_after(cut);
        flash_store(&chip).save(&boiler(2)).unwrap_err();
        assert_eq!(
            flash_store(&chip).load::<Boiler>(),
            Err(Error::Device(StorageError::PowerCut))
        );
        chip.restore_power();
        assert_eq!(flash_store(&chip).load(), Ok((boiler(1), Found::Recovered)));
        assert_eq!(
            flash_store(&chip.twin()).factory_reset(),
            Ok(Boiler::default())
        );
        assert_eq!(flash_store(&chip).save(&boiler(3)), Ok(true));
        assert_eq!(flash_store(&chip).load(), Ok((boiler(3), Found::Stored)));
    }
}

#[test]
fn flash_may_erase_to_anything() {
    for erased in [[0; 4], [0x39, 0xE3, 0x39, 0xE3], [0xE3, 0x39, 0xE3, 0x39]] {
        let chip = Chip::new(512).erasing_to(erased);
        assert_eq!(
            flash_store(&chip).load(),
            Ok((Boiler::default(), Found::Defaults))
        );
        for n in 1..=20 {
            assert_eq!(flash_store(&chip).save(&boiler(20 * n)), Ok(true));
            assert_eq!(
                flash_store(&chip).load(),
                Ok((boiler(20 * n), Found::Stored))
            );
        }
        // Five records of 48 bytes fit in a page.
        assert_eq!(chip.traffic().erases, 4);
    }
}

#[test]
fn the_retries_of_a_failing_save_back_off() {
    for idle in [0, 3000] {
        let chip = Chip::new(512);
        chip.wear_out(0..512);
        let mut store = flash_store(&chip);
        store.save_after(Millis(idle), UptimeMs(0));
        let mut failures_in = |seconds: std::ops::Range<u32>| {
            seconds
                .filter(|second| store.poll(&boiler(1), UptimeMs(1000 * second)).is_err())
                .count()
        };
        assert!((10..=13).contains(&failures_in(0..3600)));
        assert_eq!(failures_in(3600..36_000), 9);
        assert!(chip.traffic().erases <= 22);
    }
}

#[test]
fn the_last_save_wins_though_a_weak_bit_hid_the_one_before() {
    for (address, is_restarted) in (48..82).flat_map(|address| [(address, true), (address, false)])
    {
        let chip = Chip::new(512);
        let mut store = flash_store(&chip);
        store.save(&boiler(20)).unwrap();
        store.save(&boiler(40)).unwrap();
        chip.weaken_bits(address, 1);
        if is_restarted {
            store = flash_store(&chip);
        }
        assert_eq!(store.save(&boiler(60)), Ok(true));
        chip.weaken_bits(address, 0);
        assert_eq!(flash_store(&chip).load(), Ok((boiler(60), Found::Stored)));
    }
}

#[test]
fn a_page_of_an_eeprom_is_written_once() {
    for (page, writes) in [(32, 2), (64, 1), (256, 1)] {
        let chip = Eeprom::new(1024).paged(page);
        chip.set_times(Duration::from_millis(5), Duration::ZERO);
        let mut store = Store::paged_eeprom(chip.clone(), 0..1024, page).unwrap();
        store.save(&boiler(17)).unwrap();
        let traffic = chip.traffic();
        assert_eq!(
            (traffic.writes, traffic.busy),
            (writes, Duration::from_millis(5 * writes as u64))
        );
    }
}

#[test]
fn after_the_first_scan_a_save_reads_only_records() {
    let chip = NorFlash::<131_072, 8>::new(262_144);
    let mut store = Store::flash(chip.clone(), 0..262_144).unwrap();
    store.load::<Boiler>().unwrap();
    for n in 1..5 {
        let before = chip.traffic().bytes_read;
        assert_eq!(store.save(&boiler(20 * n)), Ok(true));
        // The newest to check and compare it, and the new place before and after: 48 bytes each.
        assert!(chip.traffic().bytes_read - before <= 6 * 48);
    }
}

#[test]
fn a_store_notices_the_saves_of_another_on_its_region() {
    let chip = Chip::new(512);
    let mut stores = [flash_store(&chip), flash_store(&chip)];
    for n in 1..60 {
        assert_eq!(stores[n * n / 7 % 2].save(&boiler(n)), Ok(true));
        assert_eq!(flash_store(&chip).load(), Ok((boiler(n), Found::Stored)));
    }
}

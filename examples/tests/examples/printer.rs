use crate::menu::{MODULES, fresh};
use crate::output;

#[test]
fn with_no_input_it_tours_the_whole_interface_and_stores_nothing() {
    let stops = [
        "Welcome!",
        "Sheet on the",
        "-0.010 mm",
        "Settings saved.",
        "*0.1 mm",
        "21.1",
        "PLA 215/60",
        "bell-mount.gco",
        ">Bike",
        ">job-1802.gco",
        "105%",
        "225°",
        " Pause",
        ">Loaded",
        "/225°",
    ];
    for module in MODULES {
        let settings = fresh(&format!("tour-{module}"));
        let arguments = ["--module", module, "--settings", settings.to_str().unwrap()];
        let tour = output("printer", &arguments);
        stops.iter().fold(tour.as_str(), |rest, stop| {
            let found = rest.split_once(stop);
            found.unwrap_or_else(|| panic!("no {stop:?} in {rest}")).1
        });
        assert!(tour.ends_with("violations 0\n"), "{tour}");
        assert!(!settings.exists());
    }
}

#[test]
fn the_wizard_comes_once_and_its_result_is_kept() {
    let settings = fresh("wizard");
    let run = |keys| {
        output(
            "printer",
            &["--settings", settings.to_str().unwrap(), "--keys", keys],
        )
    };
    assert!(run("enter,enter,down,enter,enter,down,down,down").contains("Welcome!"));
    let second = run("enter,down,down,down,enter");
    assert!(
        !second.contains("Welcome!") && second.contains("-0.015"),
        "{second}"
    );
}

#[test]
fn it_tours_in_german_and_in_russian() {
    let tours = [
        ("de", "nhd-0420h1z", ["Willkommen!", ">Geladen"]),
        ("de", "hd44780-16x2", ["Willkommen!", ">Geladen"]),
        // The ROM has one shape for a Cyrillic letter and its Latin twin.
        ("ru", "hd44780-20x4-cyrillic", ["шaгa", ">Гoтoвo"]),
    ];
    for (language, module, stops) in tours {
        let tour = output("printer", &["--language", language, "--module", module]);
        let stops = [stops[0], "-0.010", ">job-1802.gco", stops[1], "/225°"];
        assert!(stops.iter().all(|stop| tour.contains(stop)), "{tour}");
        assert!(tour.ends_with("violations 0\n"), "{tour}");
    }
}

#[test]
fn the_language_that_is_chosen_in_the_menu_is_kept() {
    let settings = fresh("language");
    let run = |keys| {
        output(
            "printer",
            &["--settings", settings.to_str().unwrap(), "--keys", keys],
        )
    };
    let first =
        run("enter,down,enter,enter,down,down,down,enter,down,down,down,down,down,enter,up,enter");
    assert!(first.contains(">Sprache    Deutsch"), "{first}");
    let second = run("enter");
    assert!(
        second.contains("Karte einlegen") && second.contains(">Vorheizen"),
        "{second}"
    );
}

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

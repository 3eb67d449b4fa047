//! The firmware moves the user, and actions and pages say where the user goes.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Select, Step};
use lcd_widgets::menu::Unreachable;
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::undrawn;

#[derive(Default)]
struct Shop {
    card: bool,
    idle: bool,
    light: u8,
}

screen! {
    Home: 16 x 2 { "Ready" }
    Jog: 16 x 2 { "Jog" }
}

menu! {
    Main(shop: &mut Shop) -> &'static str: 16 x 2 {
        home: Home,
        "Light" => number(shop.light, range: 0..=9, preview: true, id: Light),
        "Tools" => submenu(id: Tools) {
            "Stop" => action("stop", then: home, id: Stop),
            "Park" => action("park", then: back, confirm: true),
            "Jog" => page(Jog, own_keys: true, id: Jog, enabled: shop.idle),
        },
        if shop.card {
            "Files" => list(2, label: |i| ["a", "b"][i], action: |i| ["a", "b"][i], then: home, id: Files),
        }
        "Service" => submenu(pin: 10, id: Service) {
            "Wipe" => action("wipe", id: Wipe),
            "Log" => page(Home, id: Log),
            "Stop" => action("halt", id: Stop),
        },
    }
}

type Jumped = Result<Option<Event<Main>>, Unreachable>;

fn script() -> MenuScript<Main> {
    let shop = Shop {
        card: true,
        idle: true,
        light: 3,
    };
    MenuScript::new(Hd44780_16x2, Menu::new(), shop)
}

fn go(script: &mut MenuScript<Main>, to: MainItem) -> Jumped {
    let now = script.now();
    script.menu.go_to(to, &mut script.state, now)
}

#[test]
fn a_jump_opens_a_list_and_back_leads_to_its_item() {
    let mut script = script();
    assert_eq!(script.menu.current(), None);
    assert_eq!(go(&mut script, MainItem::Files), Ok(None));
    script.assert_rows([">a", " b"]);
    assert_eq!(script.menu.current(), Some(MainItem::Files));
    script.send([Back]);
    script.assert_rows([">Files        →↑", " Service      →"]);
    assert_eq!(script.menu.current(), None);
}

#[test]
fn a_jump_to_an_action_or_an_editor_only_moves_the_focus() {
    let mut script = script();
    assert_eq!(go(&mut script, MainItem::Stop), Ok(None));
    script.assert_rows([">Stop", " Park          ↓"]);
    assert_eq!(script.menu.current(), Some(MainItem::Tools));
    assert_eq!(go(&mut script, MainItem::Light), Ok(None));
    assert!(!script.menu.is_editing());
}

#[test]
fn a_refused_jump_leaves_the_edit_as_it_was() {
    let mut script = script();
    (script.state.card, script.state.idle) = (false, false);
    script.send([Select, Select, Next]);
    assert_eq!(go(&mut script, MainItem::Files), Err(Unreachable::Hidden));
    assert_eq!(go(&mut script, MainItem::Jog), Err(Unreachable::Disabled));
    assert_eq!(go(&mut script, MainItem::Wipe), Err(Unreachable::Locked));
    assert_eq!(script.menu.current(), Some(MainItem::Light));
    assert_eq!(script.send([Select]), [Event::Changed(MainField::Light)]);
    assert_eq!(script.state.light, 4);
}

#[test]
fn a_jump_takes_a_preview_back() {
    let mut script = script();
    script.send([Select, Select, Next]);
    let undone = Event::Preview(MainField::Light);
    assert_eq!(go(&mut script, MainItem::Tools), Ok(Some(undone)));
    assert_eq!(script.state.light, 3);
}

#[test]
fn a_pin_is_passed_only_by_who_is_inside_or_says_so() {
    let mut script = script();
    assert_eq!(go(&mut script, MainItem::Service), Ok(None));
    script.assert_rows([" Files        →↑", "*Service     0*"]);
    assert_eq!(go(&mut script, MainItem::Log), Err(Unreachable::Locked));
    script.send([Next, Select, Select]);
    assert_eq!(go(&mut script, MainItem::Log), Ok(None));

    let late = UptimeMs(script.now().0 + 30_000);
    let (menu, shop) = (&mut script.menu, &mut script.state);
    assert_eq!(
        menu.go_to(MainItem::Wipe, shop, late),
        Err(Unreachable::Locked)
    );
    assert_eq!(menu.go_past_pin(MainItem::Service, shop, late), Ok(None));
    script.assert_rows([">Wipe", " Log          →↓"]);
}

#[test]
fn input_that_was_on_its_way_does_not_reach_the_target() {
    for (target, input) in [(MainItem::Files, Select), (MainItem::Jog, Next)] {
        let mut script = script();
        go(&mut script, target).unwrap();
        assert_eq!(undrawn(&mut script, 1, [input]), []);
        assert_eq!(script.send([input]).len(), 1);
    }
}

#[test]
fn an_action_leaves_its_level_or_the_menu() {
    let mut script = script();
    script.send([Select, Next, Select, Next, Select, Select]);
    script.assert_rows([" Stop", ">Park          ↓"]);
    assert_eq!(script.send([Select, Next, Select]), [Event::Action("park")]);
    script.assert_rows([" Light        3", ">Tools        →↓"]);
    assert_eq!(
        undrawn(&mut script, 1, [Select, Select]),
        [Event::Action("stop")]
    );
    script.assert_rows(["Ready"]);
    assert_eq!(
        script.send([Select, Step(2), Select, Next, Select]),
        [Event::Action("b")]
    );
    assert!(!script.menu.is_open());
}

#[test]
fn a_page_with_its_own_keys_gets_all_but_back() {
    let mut script = script();
    go(&mut script, MainItem::Jog).unwrap();
    let unused = [Event::Unused(Select), Event::Unused(Step(3))];
    assert_eq!(script.send([Select, Step(3)]), unused);
    assert_eq!(script.menu.current(), Some(MainItem::Jog));
    assert_eq!(script.send([Back]), []);
    assert_eq!(script.menu.current(), Some(MainItem::Tools));
}

/// A program may have had types of these names before the macro could make them.
#[test]
fn a_menu_with_no_ids_or_questions_leaves_their_names_free() {
    struct PlainItem(u8);
    struct PlainQuestion(u8);
    menu! { Plain(level: &mut u8): 16 x 2 { "Level" => number(*level, range: 0..=9) } }
    let level = PlainItem(1).0 + PlainQuestion(2).0;
    MenuScript::new(Hd44780_16x2, Menu::<Plain>::new(), level).assert_rows([">Level        3"]);
}

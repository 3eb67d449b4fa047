use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Level 2" => submenu {
            "Level 3" => submenu {
                "Level 4" => submenu {
                    "Level 5" => submenu {
                        "Level 6" => submenu {
                            "Level 7" => submenu {
                                "Level 8" => submenu {
                                    "Level 9" => submenu {
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}

fn main() {}

//! What a menu uses, as constants and sizes, so that it pays for nothing else.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::literal::uses;
use crate::menu::model::{Edit, Item, Model};
use crate::menu::syntax::Header;

pub fn needs(header: &Header, model: &Model) -> TokenStream {
    let any = |test: fn(&Item) -> bool| model.items.iter().any(test);
    let edits = || model.items.iter().filter_map(|item| item.edit.as_ref());
    let any_edit = |test: fn(&Edit) -> bool| edits().any(test);
    let root = &model.items[0];
    let (home, messages) = (root.paint.is_some(), !model.messages.is_empty());
    let (pin, confirm) = (
        any(|item| item.pin.is_some()),
        any(|item| item.kind == "Confirmed"),
    );
    let list = any(|item| item.kind == "List");
    let limits = any_edit(|edit| edit.binding.has_values.is_some());
    let conditions = limits || any(|item| item.shown.is_some() || item.enabled.is_some());
    let live_label = any(|item| item.live_label.is_some() || item.live_question.is_some());
    let (ids, questions) = (any(|item| item.id.is_some()), !model.questions.is_empty());
    let (live_edit, keypad) = (any_edit(|edit| edit.is_live), model.keypad);
    let accelerates = model.fast_numbers || list || any_edit(|edit| edit.accelerates);
    let flags = [
        ("HAS_HOME", home),
        ("HAS_TITLE", root.label.is_some()),
        ("HAS_PIN", pin),
        ("HAS_LIST", list),
        ("HAS_VALUE", any(|item| item.value_width.is_some())),
        ("HAS_CONFIRM", confirm),
        ("HAS_CONDITIONS", conditions),
        ("HAS_PREVIEW", any_edit(|edit| edit.previews)),
        ("HAS_OWN_EDITOR", any_edit(|edit| edit.is_own)),
        ("HAS_IDS", ids),
        ("HAS_THEN", any(|item| item.then.is_some())),
        ("HAS_KEYPAD", keypad),
        ("HAS_FOLDERS", any(|item| item.folders.is_some())),
        ("HAS_LIVE_LABEL", live_label),
        ("HAS_LIVE_EDIT", live_edit),
        ("HAS_LIMITS", limits),
        ("ACCELERATES", accelerates),
    ];
    let flags = flags.map(|(name, value)| {
        let name = format_ident!("{name}");
        quote!(const #name: bool = #value;)
    });

    let private = quote!(::lcd_widgets::menu::__private);
    let keys = edits().map(|edit| edit.indices.count).max().unwrap_or(0);
    let shifts = conditions || messages || questions || ids || any_edit(|edit| edit.toggles);
    let sight = match (list || live_label, keys > 0 || limits) {
        (true, _) => 5,
        (false, true) => 2,
        _ => usize::from(!home || shifts),
    };
    let hides = any(|item| item.shown.is_some());
    let [neighbour, covers, answer] = [hides, messages, pin || confirm].map(usize::from);
    let mut all_messages = model.languages().iter().flat_map(|model| &model.messages);
    let pages = usize::from(all_messages.any(|message| message.last_page > 0));
    let language = usize::from(!model.translated.is_empty() && (messages || questions));
    let (depth, count, asks) = (
        model.depth,
        model.items.len() as u16,
        usize::from(questions),
    );

    let cursor = pin || confirm || questions || edits().next().is_some();
    let uses = model
        .languages()
        .iter()
        .map(|model| driver_uses(model, cursor));
    let uses = uses.reduce(|all, other| quote!((#all).or(#other)));
    let (run_time_text, crowded) = (&model.run_time_text, &model.crowded);
    let roms = model.roms.iter().filter(|_| !header.roms.is_empty());
    let roms = roms.map(|rom| format_ident!("{}", format!("{rom:?}")));
    quote! {
        type Path = [#private::Focus; #depth];
        type Neighbour = [::core::option::Option<u16>; #neighbour];
        type Covers = [#private::Covers; #covers];
        type Pages = [#private::Pages; #pages];
        type Language = [u8; #language];
        type Questions = [#private::Questions; #asks];
        type Answer = [#private::Answer; #answer];
        type Keys = [usize; #keys];
        type Sight = [::core::sync::atomic::AtomicU16; #sight];
        #(#flags)*
        const COUNT: u16 = #count;
        const USES: ::lcd_widgets::__private::Uses = #uses;
        const RUN_TIME_TEXT: bool = { let mut any = false; #(any |= #run_time_text;)* any };
        const SCROLLS: bool = { let mut any = false; #(any |= #crowded;)* any };
        const ROMS: &'static [::lcd_widgets::text::Rom] = &[#(::lcd_widgets::text::Rom::#roms),*];
    }
}

/// Glyphs are counted as if every item showed at once. Too high a count only links more.
fn driver_uses(model: &Model, cursor: bool) -> TokenStream {
    let labels = (model.items.iter()).flat_map(|item| item.label.iter().chain(&item.question));
    let words = model.words.iter().map(|(_, text)| text);
    let texts = uses(labels.chain(words).chain(&model.values));
    // A single row has a glyph for both scroll hints.
    let hint = u8::from(model.size[1] <= 1 + i32::from(model.items[0].label.is_some()));
    let (beside, instead) = (&model.beside, &model.instead);
    let uses = quote!(::lcd_widgets::__private::Uses);
    quote! {{
        let mut all = #uses { glyphs: [#hint; 4], cursor: #cursor, ..#uses::NONE }.and(#texts);
        #(all = all.and(#beside);)*
        #(all = all.or(#instead);)*
        all
    }}
}

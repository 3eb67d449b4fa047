//! The items that edit a place in the state.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

use super::context::{Context, private};
use super::{alphabet, amounts, numbers, places};
use crate::constants::{integer, integer_range};
use crate::literal::{Literal, numbered};
use crate::menu::bindings::root_of;
use crate::menu::model::{Binding, Edit, local, never};
use crate::screen::options::{Reader, bare};
use crate::translate::language_key;

pub const KINDS: [&str; 9] = [
    "number", "toggle", "choice", "text", "time", "date", "ipv4", "pin", "edit",
];

pub fn edit(
    label_width: usize,
    is_repeated: bool,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<Edit> {
    let has_place = reader.has_argument();
    let written = &reader.expression("a place in the state, as in `app.volume`");
    let previews = reader.flag("preview");
    let is_live = is_live(previews, reader);
    let bound_root = root_of(written).filter(|root| context.bindings.binds(root));
    let copied = bound_root.filter(|root| context.bindings.is_copy(root));
    if let Some(root) = copied {
        let message = format!(
            "an edit cannot reach the state through `{root}`; match on one place with `&`, as in \
             `if let Some({root}) = &app.limit`"
        );
        reader.scope.errors.add_over(written, message);
    }
    let (place, indices) = places::pin(written, previews, context);
    let place = &place;
    let private = private();
    let binding = match reader.name.to_string().as_str() {
        "number" => amounts::number(written, place, is_live, reader, context),
        "pin" => Some(numbers::pin(place, reader, context)),
        "toggle" => Some(toggle(place, reader, context)),
        "choice" => match reader.option("options") {
            Some(options) => listed_choice(place, &options, reader, context),
            None => Some(derived_choice(written, place, context)),
        },
        "text" => text(place, label_width, reader, context),
        "time" => {
            let seconds = reader.flag("seconds");
            context.note_width(if seconds { "23:59:59" } else { "23:59" }.len());
            Some(time(place, seconds))
        }
        "date" => {
            context.note_width("2099-12-31".len());
            date(place, reader)
        }
        "ipv4" => {
            context.note_width("255.255.255.255".len());
            Some(direct(quote!(#private::Address), quote!(), place))
        }
        _ => custom(place, reader, context),
    };
    let name = reader.option("name");
    let repeated_place = (is_repeated && name.is_none()).then(|| context.bindings.trace(written));
    let errors = &mut *reader.scope.errors;
    let field = has_place.then(|| context.fields.name(written, name, is_repeated, errors))??;
    if copied.is_some() {
        return None;
    }
    Some(Edit {
        field,
        repeated_place,
        bound_root: bound_root.cloned(),
        is_live,
        previews,
        is_own: reader.name == "edit",
        toggles: reader.name == "toggle",
        accelerates: ["date", "ipv4", "edit"]
            .iter()
            .any(|kind| reader.name == kind),
        indices,
        binding: binding?,
    })
}

fn is_live(previews: bool, reader: &mut Reader) -> bool {
    let is_live = reader.flag("live");
    let mistake = match reader.name.to_string().as_str() {
        "toggle" => "a toggle changes at once anyway, so it takes no `live`",
        "pin" => "a PIN that is half entered must not be stored, so it takes no `live`",
        _ if previews => "a preview is taken back and a live edit is not; choose one",
        _ => return is_live,
    };
    if is_live {
        reader.scope.errors.add(reader.name.span(), mistake);
    }
    false
}

/// For an editor whose value is of the place's own type, and that is built from `fields`.
fn direct(editor_type: TokenStream, fields: TokenStream, place: &Expr) -> Binding {
    let value = local("value");
    let value_type = quote!(<#editor_type as ::lcd_widgets::menu::Editor>::Value);
    let borrowed = quote_spanned!(place.span()=> &#place);
    Binding {
        editor: quote!(#editor_type #fields),
        get: quote!(<#value_type as ::core::clone::Clone>::clone(#borrowed)),
        set: quote!(::core::mem::drop(::core::mem::replace::<#value_type>(&mut #place, #value));),
        editor_type,
        restorable: None,
        has_values: None,
    }
}

/// Seconds that are not shown are no part of the edit, so they may run on during it.
fn time(place: &Expr, seconds: bool) -> Binding {
    let (private, value) = (private(), local("value"));
    let whole = direct(
        quote!(#private::Clock),
        quote!({ seconds: #seconds }),
        place,
    );
    if seconds {
        return whole;
    }
    let (get, set) = (&whole.get, &whole.set);
    Binding {
        get: quote!(#private::Clock::with_seconds_of(#get, ::core::default::Default::default())),
        set: quote!(let #value = #private::Clock::with_seconds_of(#value, #get); #set),
        ..whole
    }
}

fn options(labels: &[Literal], toggles: bool, context: &mut Context) -> TokenStream {
    let private = private();
    let count = labels.len() as u16;
    let width = labels.iter().map(Literal::len).max().unwrap_or(0).max(1) as u8;
    context.model.values.extend_from_slice(labels);
    let labels = numbered(labels.iter().map(Some), "?");
    quote! {
        #private::Options {
            count: #count,
            width: #width,
            labels: #labels,
            toggles: #toggles,
        }
    }
}

fn toggle(place: &Expr, reader: &mut Reader, context: &mut Context) -> Binding {
    let mut labels = context.toggle_words.clone();
    for ((name, label), usual) in ["off", "on"]
        .into_iter()
        .zip(&mut labels)
        .zip(context.toggle_texts.clone())
    {
        let own = reader.option(name);
        if let Some(own) = own.and_then(|own| context.text(&own, reader.scope.errors)) {
            context.check_width(own.len(), own.span, reader.scope.errors);
            *label = own;
        } else {
            context.translator.repeat(&usual);
            context.note_value_room(label.len());
        }
        context.note_width(label.len());
    }
    let (private, value) = (private(), local("value"));
    Binding {
        editor_type: quote!(#private::Options),
        editor: options(&labels, true, context),
        get: quote!(::lcd_widgets::__private::of_type::<bool>(#place) as u16),
        set: quote!(#place = #value != 0;),
        restorable: None,
        has_values: None,
    }
}

fn derived_choice(written: &Expr, place: &Expr, context: &mut Context) -> Binding {
    let (private, value) = (private(), local("value"));
    let (state, state_type) = (&context.header.state, &context.header.state_type);
    let choice = quote_spanned!(place.span()=> ::lcd_widgets::values::Choice);
    let reference = (context.bindings).around(&quote_spanned!(place.span()=> &#written), &never());
    let mut options = quote_spanned! {place.span()=>
        ::lcd_widgets::menu::__private::Options::of::<#state_type, _>(|#state| #reference)
    };
    let count = quote!(#options.0.count);
    let mut editor = quote!(#options.0);
    if let Some(language) = context.translator.language() {
        let key = language_key(&language.name);
        options =
            quote!(#private::Options::in_language::<#state_type, _>(|#state| #reference, #key));
        // Field by field, since on AVR a constant of the whole would take RAM.
        editor = quote!(#private::Options {
            width: const { #options.0.width },
            labels: const { #options.0.labels },
            ..#editor
        });
    }
    context.model.beside.push(quote!(#options.1));
    context.assert_width(quote!(#options.0.width), place.span());
    Binding {
        editor_type: quote!(#private::Options),
        has_values: None,
        restorable: Some(quote!(#choice::index(&#place) < #count)),
        editor,
        get: quote_spanned!(place.span()=> #choice::index(&#place)),
        set: quote_spanned! {place.span()=>
            if let ::core::option::Option::Some(#value) = #choice::from_index(#value) {
                #place = #value;
            }
        },
    }
}

fn listed_choice(
    place: &Expr,
    list: &Expr,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<Binding> {
    let errors = &mut *reader.scope.errors;
    let elements = match bare(list) {
        Expr::Array(array) if (1..=1000).contains(&array.elems.len()) => &array.elems,
        _ => {
            errors.add_over(
                list,
                "expected 1 to 1000 options, as in `[(\"Slow\", 9600), (\"Fast\", 115200)]`",
            );
            return None;
        }
    };
    let (mut labels, mut values) = (Vec::new(), Vec::new());
    for (index, element) in elements.iter().enumerate() {
        let (label, value) = match (bare(element), integer(element)) {
            (Expr::Tuple(pair), _) if pair.elems.len() == 2 => (
                context.text(&pair.elems[0], errors)?,
                pair.elems[1].to_token_stream(),
            ),
            (_, Some(number)) => (
                Literal::from_text(&number.to_string(), element.span()),
                quote!(#element),
            ),
            _ => {
                let mut index = proc_macro2::Literal::usize_unsuffixed(index);
                index.set_span(element.span());
                (context.text(element, errors)?, quote!(#index))
            }
        };
        context.check_width(label.len(), label.span, errors);
        labels.push(label);
        values.push(value);
    }
    let (private, value) = (private(), local("value"));
    let numbers: Vec<u16> = (0..values.len() as u16).collect();
    let get = quote!(match () { #(() if #place == (#values) => #numbers,)* () => u16::MAX });
    Some(Binding {
        editor_type: quote!(#private::Options),
        editor: options(&labels, false, context),
        has_values: None,
        restorable: Some(quote!((#get) != u16::MAX)),
        get,
        set: quote!(match #value { #(#numbers => #place = #values,)* _ => {} }),
    })
}

fn text(
    place: &Expr,
    label_width: usize,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<Binding> {
    let capacity = reader.required("capacity", "16");
    let alphabet = reader.option("alphabet");
    let errors = &mut *reader.scope.errors;
    let capacity =
        crate::screen::options::integer(&capacity?, "`capacity`", 1..=250, errors)? as usize;
    let (letters, alphabet) = alphabet::read(alphabet, capacity, context, errors);
    context.note_width(capacity + 1);
    context.model.run_time_text.push(quote!(true));
    let (private, span) = (private(), reader.span());
    let shown = context
        .room()
        .saturating_sub(label_width + 1)
        .max(context.room() / 2) as u8;
    let [erase, finish] = ["←", "√"].map(|mark| Literal::from_text(mark, span));
    context.model.values.extend([erase.clone(), finish.clone()]);
    let fields = quote!({ alphabet: #alphabet, shown: #shown, erase: #erase, finish: #finish });
    Some(direct(
        quote!(#private::Typewriter::<#capacity, #letters>),
        fields,
        place,
    ))
}

fn date(place: &Expr, reader: &mut Reader) -> Option<Binding> {
    let mut years = 2000..=2099;
    if let Some(given) = reader.option("years") {
        let valid = |years: &std::ops::RangeInclusive<i128>| {
            !years.is_empty() && *years.start() >= 0 && *years.end() <= 9999
        };
        let Some(range) = integer_range(bare(&given)).filter(valid) else {
            let message = "`years` must be a range within 0..=9999, written out";
            reader.scope.errors.add_over(given, message);
            return None;
        };
        years = range;
    }
    let (private, first, last) = (private(), *years.start() as u16, *years.end() as u16);
    Some(direct(
        quote!(#private::Calendar),
        quote!({ first_year: #first, last_year: #last }),
        place,
    ))
}

/// The copy that is edited needs a type, which is read off the expression that makes the editor.
fn custom(place: &Expr, reader: &mut Reader, context: &mut Context) -> Option<Binding> {
    let with = reader.required("with", "MyEditor")?;
    let (editor_type, editor) = match bare(&with) {
        Expr::Path(path) => (quote!(#path), &with),
        Expr::Struct(built) => (built.path.to_token_stream(), &with),
        Expr::Cast(cast) => (cast.ty.to_token_stream(), &*cast.expr),
        Expr::Call(call) if constructed_type(&call.func).is_some() => {
            (constructed_type(&call.func)?, &with)
        }
        _ => {
            let message = "the editor's type is not plain from this; add `as` and the type";
            reader.scope.errors.add_over(with, message);
            return None;
        }
    };
    let width = quote_spanned!(with.span()=> <#editor_type as ::lcd_widgets::menu::Editor>::WIDTH);
    context.assert_width(width, with.span());
    context
        .model
        .instead
        .push(quote!(::lcd_widgets::__private::Uses::ALL));
    context.model.run_time_text.push(quote!(true));
    Some(Binding {
        editor: quote!(#editor),
        ..direct(editor_type, quote!(), place)
    })
}

/// `Hue` for `Hue` and for `Hue::new`.
fn constructed_type(function: &Expr) -> Option<TokenStream> {
    let Expr::Path(path) = bare(function) else {
        return None;
    };
    let mut segments: Vec<_> = path.path.segments.iter().collect();
    let is_type =
        |segment: &&syn::PathSegment| segment.ident.to_string().starts_with(char::is_uppercase);
    segments.pop_if(|last| !is_type(&&**last));
    let leading = &path.path.leading_colon;
    segments
        .last()
        .is_some_and(is_type)
        .then(|| quote!(#leading #(#segments)::*))
}

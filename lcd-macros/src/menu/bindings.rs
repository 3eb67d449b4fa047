//! The names that `if let` and `match` give to the items inside them.
//!
//! Each part of an item is a function of its own, so one that uses such a name matches again.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, Ident, Pat};

use super::tokens::is_variable;
use crate::screen::options::bare;

#[derive(Clone)]
struct Binder {
    pattern: Pat,
    value: Expr,
    names: Vec<String>,
}

/// The patterns around an item, outermost first.
#[derive(Clone, Default)]
pub struct Bindings(Vec<Binder>);

impl Bindings {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn with_pattern(&self, pattern: &Pat, value: &Expr) -> Self {
        let mut names = Vec::new();
        for_each_name(pattern.to_token_stream(), &mut |name| {
            if name.starts_with(|c: char| c.is_lowercase() || c == '_') && name != "_" {
                names.push(name.to_owned());
            }
        });
        let binder = (!names.is_empty()).then(|| Binder {
            pattern: pattern.clone(),
            value: shared(value),
            names,
        });
        Self(self.0.iter().cloned().chain(binder).collect())
    }

    /// Adds each `let` of a condition.
    pub fn with_condition(&self, condition: &Expr) -> Self {
        match bare(condition) {
            Expr::Let(test) => self.with_pattern(&test.pat, &test.expr),
            Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => {
                self.with_condition(&both.left).with_condition(&both.right)
            }
            _ => self.clone(),
        }
    }

    pub fn binds(&self, name: &Ident) -> bool {
        self.0.iter().any(|binder| binder.binds(name))
    }

    /// Whether `code` reads the state, directly or through a pattern.
    pub fn varies(&self, code: &impl ToTokens, state: &Ident) -> bool {
        let code = code.to_token_stream();
        mentions(&code, &[state.to_string()])
            || self.0.iter().any(|binder| mentions(&code, &binder.names))
    }

    /// `code` with the names that it uses, or `otherwise` if a pattern does not match.
    pub fn around(&self, code: &impl ToTokens, otherwise: &TokenStream) -> TokenStream {
        self.for_writing(None, code, otherwise)
    }

    /// The same, with the place that starts at `root` borrowed to be changed.
    pub fn for_writing(
        &self,
        root: Option<&Ident>,
        code: &impl ToTokens,
        otherwise: &TokenStream,
    ) -> TokenStream {
        let (mut code, mut root) = (code.to_token_stream(), root.cloned());
        for binder in self.0.iter().rev() {
            if !mentions(&code, &binder.names) {
                continue;
            }
            let (pattern, mut value) = (&binder.pattern, binder.value.clone());
            if root.as_ref().is_some_and(|root| binder.binds(root)) {
                root = root_of(&value).cloned();
                if let Expr::Reference(reference) = &mut value {
                    reference.mutability = Some(Default::default());
                }
            }
            code = quote!(match #value { #pattern => { #code } _ => { #otherwise } });
        }
        code
    }

    /// The same for a statement, which may change the innermost borrowed name that it uses.
    pub fn for_changing(&self, code: &TokenStream, otherwise: &TokenStream) -> TokenStream {
        let borrowed = self
            .0
            .iter()
            .rev()
            .filter(|binder| matches!(binder.value, Expr::Reference(_)));
        let used = (borrowed.flat_map(|binder| &binder.names))
            .find(|&name| mentions(code, std::slice::from_ref(name)));
        let root = used.and_then(|name| syn::parse_str(name).ok());
        self.for_writing(root.as_ref(), code, otherwise)
    }

    /// `place`, then the value whose pattern gave it its root, and so on.
    pub fn trace(&self, place: &Expr) -> Vec<Expr> {
        let mut chain = vec![place.clone()];
        for binder in self.0.iter().rev() {
            if (chain.last().and_then(root_of)).is_some_and(|root| binder.binds(root)) {
                chain.push(match &binder.value {
                    Expr::Reference(reference) => (*reference.expr).clone(),
                    other => other.clone(),
                });
            }
        }
        chain
    }

    /// Whether `root` is a pattern's name for something that is not in the state.
    pub fn is_copy(&self, root: &Ident) -> bool {
        let Some(index) = self.0.iter().rposition(|binder| binder.binds(root)) else {
            return false;
        };
        let (outer, value) = (Self(self.0[..index].to_vec()), &self.0[index].value);
        match (value, root_of(value)) {
            (Expr::Reference(_), Some(root)) => outer.is_copy(root),
            (Expr::Path(_), Some(root)) if outer.binds(root) => outer.is_copy(root),
            _ => true,
        }
    }
}

impl Binder {
    fn binds(&self, name: &Ident) -> bool {
        self.names.iter().any(|bound| name == bound)
    }
}

/// A value or a condition that borrows only to read, as all but the setting of a place must.
pub fn shared(value: &Expr) -> Expr {
    let mut value = bare(value).clone();
    match &mut value {
        Expr::Reference(reference) => reference.mutability = None,
        Expr::Let(test) => *test.expr = shared(&test.expr),
        Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => {
            for side in [&mut both.left, &mut both.right] {
                if !matches!(**side, Expr::Group(_)) {
                    **side = shared(side);
                }
            }
        }
        _ => {}
    }
    value
}

/// The name that a place starts with.
pub fn root_of(place: &Expr) -> Option<&Ident> {
    match bare(place) {
        Expr::Path(path) => path.path.get_ident(),
        Expr::Field(field) => root_of(&field.base),
        Expr::Index(element) => root_of(&element.expr),
        Expr::Paren(inner) => root_of(&inner.expr),
        Expr::Unary(unary) => root_of(&unary.expr),
        Expr::Reference(reference) => root_of(&reference.expr),
        _ => None,
    }
}

fn mentions(code: &TokenStream, names: &[String]) -> bool {
    let mut found = false;
    for_each_name(code.clone(), &mut |name| {
        found |= names.iter().any(|bound| bound == name);
    });
    found
}

/// Passes on what may be a variable, in the code or in a template.
fn for_each_name(code: TokenStream, each: &mut dyn FnMut(&str)) {
    let tokens: Vec<_> = code.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let (before, after) = (&tokens[..index], &tokens[index + 1..]);
        match token {
            TokenTree::Ident(name) if name != "mut" && is_variable(before, after) => {
                each(&name.to_string());
            }
            TokenTree::Group(group) => for_each_name(group.stream(), each),
            TokenTree::Literal(text) => {
                for placeholder in text.to_string().split('{').skip(1) {
                    placeholder.split([':', '}']).take(1).for_each(&mut *each);
                }
            }
            _ => {}
        }
    }
}

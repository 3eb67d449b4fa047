//! The values of expressions that are plain integers.

use std::ops::RangeInclusive;

use syn::{Expr, Lit, RangeLimits, UnOp};

pub fn integer(expression: &Expr) -> Option<i128> {
    match expression {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(int) => int.base10_parse().ok(),
            _ => None,
        },
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Some(-integer(&unary.expr)?),
        Expr::Group(group) => integer(&group.expr),
        _ => None,
    }
}

pub fn integer_range(expression: &Expr) -> Option<RangeInclusive<i128>> {
    let Expr::Range(range) = expression else {
        return None;
    };
    let open = matches!(range.limits, RangeLimits::HalfOpen(_));
    Some(integer(range.start.as_ref()?)?..=integer(range.end.as_ref()?)? - i128::from(open))
}

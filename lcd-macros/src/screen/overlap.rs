//! Finds items that can be shown on the same cell at the same time.

use super::tree::{Area, Kind, Node};
use crate::errors::{Errors, count};

/// An item that paints, and whether `at` put it there. Items in a flow cannot meet each other.
struct Claim<'a> {
    node: &'a Node,
    placed: bool,
}

pub fn check(root: &Node, errors: &mut Errors) {
    claims(root, errors);
}

fn claims<'a>(node: &'a Node, errors: &mut Errors) -> Vec<Claim<'a>> {
    let mut all: Vec<Claim> = Vec::new();
    for child in &node.children {
        let more = claims(child, errors);
        if !matches!(node.kind, Kind::Choice(_)) {
            more.iter().for_each(|claim| report(claim, &all, errors));
        }
        all.extend(more);
    }
    match node.kind {
        Kind::Leaf(_) | Kind::Repeat(_) => {
            all = vec![Claim {
                node,
                placed: false,
            }]
        }
        Kind::At(_) => all.iter_mut().for_each(|claim| claim.placed = true),
        _ => {}
    }
    all
}

fn report(new: &Claim, earlier: &[Claim], errors: &mut Errors) {
    let mut suspects = earlier.iter().filter(|old| old.placed || new.placed);
    let clash = suspects.find_map(|old| Some((old, common(old.node.area, new.node.area)?)));
    let Some((
        old,
        Area {
            start: [column, row],
            length: [width, height],
        },
    )) = clash
    else {
        return;
    };
    let (culprit, victim) = if new.placed {
        (new.node, old.node)
    } else {
        (old.node, new.node)
    };
    let message = format!(
        "{} overlaps {} in {}, from column {column} of row {row}",
        culprit.title,
        victim.title.replacen("this", "the", 1),
        count(width * height, "cell"),
    );
    errors.add(culprit.span, message);
}

fn common(a: Area, b: Area) -> Option<Area> {
    let start = [0, 1].map(|i| a.start[i].max(b.start[i]));
    let length =
        [0, 1].map(|i| (a.start[i] + a.length[i]).min(b.start[i] + b.length[i]) - start[i]);
    length
        .iter()
        .all(|&length| length > 0)
        .then_some(Area { start, length })
}

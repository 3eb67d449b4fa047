//! Checks that content fits its room, and finds the item to blame when it does not.

use lcd_core::__private::wrap;
use lcd_core::text::{Charset, Rom};

use super::tree::{Area, Axis, Kind, Need, Node};
use crate::errors::{Errors, count};
use crate::literal::Literal;
use crate::translate::cite;

/// Fixes the length of `node`, which `owner` names in errors.
pub fn declare(node: &mut Node, axis: Axis, length: i32, owner: &str, errors: &mut Errors) {
    check(node, axis, length, owner, errors);
    node.needs[axis as usize] = Need {
        declared: true,
        spare: length.saturating_sub(node.need(axis).least),
        ..Need::exactly(length)
    };
}

pub fn check(node: &Node, axis: Axis, room: i32, owner: &str, errors: &mut Errors) {
    Blame {
        axis,
        room,
        owner,
        errors,
    }
    .find(node, room);
}

/// Checks that a paragraph of known text has the rows that it needs.
pub fn check_wrapped(text: &Literal, area: Area, errors: &mut Errors) {
    let [width, height] = area.length;
    let (cells, mut lines) = (String::from_iter(&text.cells), 0);
    wrap(
        &cells.as_str(),
        Charset::new(Rom::Ascii),
        width as u8,
        &mut |_| lines += 1,
    );
    if lines > height {
        let (excess, width) = (count(lines - height, "row"), count(width, "cell"));
        let message = format!(
            "this text is {excess} too tall: it wraps to {lines} lines of {width}, \
             and the paragraph has room for {height}"
        );
        errors.add(text.span, message);
    }
}

struct Blame<'a> {
    axis: Axis,
    /// All the room that there is.
    room: i32,
    owner: &'a str,
    errors: &'a mut Errors,
}

impl Blame<'_> {
    /// Reports what makes `node` longer than `share`, which is what its neighbours leave it.
    fn find(&mut self, node: &Node, share: i32) {
        let need = node.need(self.axis);
        let excess = need.least.saturating_sub(share);
        if excess <= 0 {
            return;
        }
        let least = |child: &Node| child.need(self.axis).least;
        let is_row = matches!(
            node.kind,
            Kind::Flow {
                axis: Axis::Across,
                is_container: true,
                ..
            }
        );
        match &node.kind {
            _ if need.declared || node.children.is_empty() => self.report(node, excess),
            _ if is_row && self.axis == Axis::Down && need.least == 1 => self.report(node, excess),
            Kind::Repeat(repeat) if repeat.axis == self.axis => self.report(node, excess),
            Kind::Flow { axis, .. } if *axis == self.axis => {
                // If a shorter branch would fit, the longer ones are at fault, and not whatever
                // they push over the edge.
                let varying = |child: &&Node| least(child) - self.shortest(child) >= excess;
                let mut end = 0i32;
                let crossing = |child: &&Node| {
                    end = end.saturating_add(least(child));
                    end > share && least(child) > 0
                };
                let mut children = node.children.iter();
                // The source fits, so a translation that is longer comes before either.
                let grown = |child: &&Node| {
                    least(child) > 0 && child.texts.iter().any(|text| text.has_grown())
                };
                match (children.clone().rfind(grown))
                    .filter(|_| self.axis == Axis::Across)
                    .or_else(|| children.clone().rfind(varying))
                    .or_else(|| children.find(crossing))
                {
                    Some(child) => self.find(child, least(child).saturating_sub(excess)),
                    None => self.report(node, excess),
                }
            }
            _ => {
                // What takes no room is not to blame, even where there is less than none.
                let guilty: Vec<_> = node
                    .children
                    .iter()
                    .filter(|child| least(child) > 0)
                    .collect();
                for child in guilty {
                    let first = self.errors.count();
                    self.find(child, share);
                    // In a line, any text may be the one that pushed another over the edge.
                    if matches!(node.kind, Kind::Flow { .. }) {
                        cite(&child.texts, first, self.errors);
                    }
                }
            }
        }
    }

    /// The length of `node` with the shortest branch of each choice that shows anything.
    fn shortest(&self, node: &Node) -> i32 {
        let need = node.need(self.axis);
        let children = node.children.iter().map(|child| self.shortest(child));
        match &node.kind {
            _ if need.declared => need.least,
            Kind::Choice(_) => children.filter(|&length| length > 0).min().unwrap_or(0),
            Kind::Flow { axis, .. } if *axis == self.axis => children.fold(0, i32::saturating_add),
            Kind::Effect(_) => children.max().unwrap_or(0),
            _ => need.least,
        }
    }

    fn report(&mut self, node: &Node, excess: i32) {
        let (title, owner, room) = (&node.title, self.owner, self.room);
        let needed = room.saturating_add(excess);
        let verb = if needed == 1 { "is" } else { "are" };
        let message = match self.axis {
            Axis::Across => format!(
                "{title} is {} too wide: {} {verb} needed, and {owner} has {room}",
                count(excess, "cell"),
                count(needed, "cell"),
            ),
            Axis::Down => format!(
                "{title} makes {} too many: {} {verb} needed, and {owner} has {room}",
                count(excess, "row"),
                count(needed, "row"),
            ),
        };
        self.errors.add(node.span, message);
    }
}

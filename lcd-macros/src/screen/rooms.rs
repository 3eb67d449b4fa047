//! Notes how long each text of a screen could be, for its translators.

use super::tree::{Axis, Kind, Node};
use crate::translate::Room;

pub fn screen(root: &Node) {
    note(root, 0, root.area.length[0] + root.area.start[0]);
}

/// `spare` is how much wider `node` could be, and `edge` is where its container ends.
fn note(node: &Node, spare: i32, edge: i32) {
    let need = node.need(Axis::Across);
    let (spare, content) = match need.declared {
        true => (need.spare, need.least - need.spare),
        false => (spare, need.least),
    };
    let [width, height] = node.area.length;
    let edge = match node.kind {
        Kind::Flow {
            is_container: true, ..
        } => node.area.start[0] + width,
        _ => edge,
    };
    if let Kind::Leaf(leaf) = &node.kind {
        for text in &node.texts {
            match leaf.wrapped {
                Some(_) => text.note_room(Room::Wrapped(width, height)),
                None => text.note_spare(spare),
            }
        }
    }
    for child in &node.children {
        let least = child.need(Axis::Across).least;
        let spare = match &node.kind {
            Kind::Flow {
                axis: Axis::Across, ..
            } => spare,
            Kind::Repeat(repeat) if repeat.axis == Axis::Across => spare / repeat.count.max(1),
            Kind::At(_) => edge - child.area.start[0] - least,
            _ => spare.saturating_add(content).saturating_sub(least),
        };
        note(child, spare, edge);
    }
}

//! Gives every node its area.

use super::fit;
use super::tree::{Align, Area, Axis, Kind, Need, Node};
use crate::errors::Errors;
use crate::translate::cite;

/// Content that is too long has been reported. It still gets its length, up to this, so that
/// it causes no second error.
const LONGEST: i32 = 100;

pub fn screen(root: &mut Node, size: [i32; 2], errors: &mut Errors) {
    let area = Area {
        start: [0, 0],
        length: size,
    };
    place(root, area, area, errors);
}

/// `container` is the area that `at` counts from.
fn place(node: &mut Node, area: Area, container: Area, errors: &mut Errors) {
    node.area = area;
    match &node.kind {
        Kind::Gap | Kind::Let(_) => {}
        Kind::Leaf(leaf) => {
            if let Some(text) = &leaf.wrapped {
                let first = errors.count();
                fit::check_wrapped(text, area, errors);
                cite(&node.texts, first, errors);
            }
        }
        &Kind::Flow {
            axis,
            align,
            is_container,
        } => {
            let container = if is_container { area } else { container };
            let areas = flow(&node.children, area, axis, align);
            for (child, area) in node.children.iter_mut().zip(areas) {
                place(child, area, container, errors);
            }
        }
        Kind::Choice(_) | Kind::Effect(_) => {
            for child in &mut node.children {
                place(child, area, container, errors);
            }
        }
        Kind::Repeat(repeat) => {
            let mut first = area;
            first.length[repeat.axis as usize] /= repeat.count.max(1);
            for child in &mut node.children {
                place(child, first, first, errors);
            }
        }
        &Kind::At(cell) => {
            for child in &mut node.children {
                let first = errors.count();
                let area = at(child, cell, container, errors);
                cite(&node.texts, first, errors);
                place(child, area, area, errors);
            }
        }
    }
}

fn at(child: &Node, cell: [i32; 2], container: Area, errors: &mut Errors) -> Area {
    let mut area = container;
    for axis in Axis::BOTH {
        let (index, need) = (axis as usize, child.need(axis));
        let room = (container.length[index] - cell[index]).max(0);
        let owner = format!(
            "the space from {} {} on",
            ["column", "row"][index],
            cell[index]
        );
        fit::check(child, axis, room, &owner, errors);
        area.start[index] += cell[index];
        area.length[index] = if need.weight > 0 {
            room
        } else {
            need.least.min(LONGEST)
        };
    }
    area
}

fn flow(children: &[Node], area: Area, axis: Axis, align: Align) -> Vec<Area> {
    let (along, across) = (axis as usize, axis.other() as usize);
    let needs: Vec<_> = children.iter().map(|child| child.need(axis)).collect();
    let lengths = share_out(&needs, area.length[along]);
    let indent = |length: i32| match (area.length[0] - length).max(0) {
        _ if align == Align::Left => 0,
        spare if align == Align::Center => spare / 2,
        spare => spare,
    };
    let mut next = area.start[along];
    if axis == Axis::Across {
        next += indent(lengths.iter().sum());
    }
    let one = |(child, &length): (&Node, &i32)| {
        let mut own = area;
        (own.start[along], own.length[along]) = (next, length);
        next += length;
        let breadth = child.need(axis.other());
        if !breadth.stretches {
            own.length[across] = breadth.least.min(LONGEST);
        }
        if axis == Axis::Down {
            own.start[across] += indent(own.length[across]);
        }
        own
    };
    children.iter().zip(&lengths).map(one).collect()
}

/// Divides `room` by weight, with nobody under their least. Odd cells go to the last.
fn share_out(needs: &[Need], room: i32) -> Vec<i32> {
    let mut needs: Vec<_> = needs
        .iter()
        .map(|need| (need.least.min(LONGEST), need.weight))
        .collect();
    loop {
        let fixed = needs.iter().filter(|(_, weight)| *weight == 0);
        let spare = (room - fixed.map(|(least, _)| least).sum::<i32>()).max(0);
        let weights: i32 = needs.iter().map(|(_, weight)| weight).sum();
        let starved =
            |(least, weight): &&mut (i32, i32)| *weight > 0 && spare * weight < least * weights;
        if let Some((_, weight)) = needs.iter_mut().find(starved) {
            *weight = 0;
            continue;
        }
        let (mut seen, mut given) = (0, 0);
        let length = |(least, weight)| {
            if weight == 0 {
                return least;
            }
            seen += weight;
            let before = std::mem::replace(&mut given, spare * seen / weights);
            given - before
        };
        return needs.into_iter().map(length).collect();
    }
}

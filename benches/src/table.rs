//! Markdown tables, which paste into the manual as they are printed.

/// Prints the head of a table.
pub fn head(titles: &[&str]) {
    println!("\n| {} |", titles.join(" | "));
    println!("|---|{}", "--:|".repeat(titles.len() - 1));
}

/// Prints a row.
pub fn row(name: &str, cells: impl IntoIterator<Item = impl ToString>) {
    let cells: Vec<_> = cells.into_iter().map(|cell| cell.to_string()).collect();
    println!("| {name} | {} |", cells.join(" | "));
}

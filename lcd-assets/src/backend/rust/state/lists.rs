//! The methods that work a list.

use super::OPTION;
use super::methods::{Method, Methods};

pub(super) fn methods(list: &Methods<'_>) -> [Method; 6] {
    let (Methods { suffix, subject, .. }, layer) = (list, list.layer());
    let optional = |value: &str| format!("{OPTION}<{value}>");
    [
        Method::new(
            format!("Says that {subject} has so many rows, any of which may have changed."),
            format!("set_{suffix}(&mut self, rows: usize)"),
            format!("{layer}.list().set(&mut self.bytes, rows)"),
        )
        .refusing("those are more than 65535"),
        Method::new(
            format!("The index of the cursor's row in {subject}, if it has any rows."),
            format!("get_{suffix}(&self) -> {}", optional("usize")),
            format!("{layer}.list().get(&self.bytes)"),
        ),
        Method::new(
            format!("Puts the cursor of {subject} on a row."),
            format!("select_{suffix}(&mut self, index: usize)"),
            format!("{layer}.list().select(&mut self.bytes, index)"),
        )
        .refusing("there is no such row"),
        Method::new(
            format!("Gives {subject} a key."),
            format!(
                "press_{suffix}(&mut self, key: ::lcd_runtime::live::Key) -> {}",
                optional("::lcd_runtime::live::ListEvent")
            ),
            format!("{layer}.list().press(&mut self.bytes, key)"),
        ),
        Method::new(
            format!("Gives {subject} the detents of an encoder since the last call."),
            format!("turn_{suffix}(&mut self, count: i32)"),
            format!("{layer}.list().turn(&mut self.bytes, count);"),
        ),
        Method::new(
            format!(
                "Moves the cursor's row of {subject}, which has this text, on sideways if it is too long. Call it at a steady pace."
            ),
            format!("tick_{suffix}(&mut self, text: &str)"),
            format!("{layer}.tick(&mut self.bytes, text);"),
        ),
    ]
}

//! The reader, on sources in the forms that vendors use.

mod buses;
mod c;
mod limits;
mod manual;
mod properties;
mod python;
mod refusals;
mod shared;
mod support;
mod text;

//! The instruments on the models, and the command that shows them.

mod command;
mod instruments;
mod manual;
mod oven;
mod released;
mod released_states;

//! An init as a list of steps, whoever wrote it.

use lcd_input::{Diagnostic, InitCommand, Operands, Place, sentence};
use lcd_sim::Transfer;

use super::Pasted;
use crate::command::table::{Instruction, commands, data};

/// The name of the step that no table can encode, because it depends on the steps before it.
pub(crate) const CLEAR_RAM: &str = "clear_ram";

commands! {
    /// What an init can hold on any controller.
    Basic {
        /// `R`: a pulse on the reset pin.
        Reset => vec![Transfer::Reset];
        /// `W`: a wait in microseconds.
        WaitUs(micros: u32 [0..=60_000_000]) => vec![Transfer::Wait(micros)];
        /// `W`: a wait in milliseconds.
        WaitMs(millis: u32 [0..=60_000]) => vec![Transfer::Wait(millis * 1000)];
        /// `P`: waits until the status says ready.
        Poll => vec![Transfer::Poll];
        /// `C`: bytes at the command level.
        Command(bytes: Vec<u8>) => bytes.into_iter().map(Transfer::Command).collect();
        /// `D`: bytes at the data level.
        Data(bytes: Vec<u8>) => data(&bytes);
        /// `D`: one data byte, many times.
        Fill { byte: u8, count: u32 [1..=65_536] } => vec![Transfer::Data(byte); count as usize];
        /// `N`: a lone command nibble on a 4-bit bus.
        Nibble(nibble: u8 [0..=15]) => vec![Transfer::Nibble(nibble)];
        /// `S`: a bit mask of the chips that later steps address.
        Chips(mask: u8 [1..=255]) => vec![Transfer::Chips(mask)];
    }
}

/// The steps of an init.
#[derive(Clone, Debug, Default)]
pub(crate) struct Script {
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub work: Work,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub(crate) enum Work {
    Send(Vec<Transfer>),
    /// Blanks all the RAM that the steps so far have put on the glass.
    ClearRam,
}

#[derive(Clone, Debug)]
pub(crate) enum Origin {
    /// With the step as an item of an `init` list.
    Derived(InitCommand),
    /// A command that the user named. If it had a mistake, the work is a guess at what was meant.
    Named { name: String, place: Place, is_guess: bool },
    /// Bytes that the user pasted.
    Pasted(Pasted),
}

impl Script {
    /// A script that starts with a reset pulse and a wait.
    pub fn after_reset(wait_us: u32) -> Self {
        Self::default().send([Basic::Reset]).wait_us(wait_us)
    }

    pub fn send<I: Instruction>(mut self, commands: impl IntoIterator<Item = I>) -> Self {
        self.steps.extend(commands.into_iter().map(|command| Step {
            work: Work::Send(command.encode()),
            origin: Origin::Derived(command.typed()),
        }));
        self
    }

    /// Waits after each of `commands`.
    pub fn send_slowly<I: Instruction>(
        self,
        commands: impl IntoIterator<Item = I>,
        micros: u32,
    ) -> Self {
        commands.into_iter().fold(self, |script, command| script.send([command]).wait_us(micros))
    }

    pub fn then(mut self, next: Self) -> Self {
        self.steps.extend(next.steps);
        self
    }

    pub fn wait_us(self, micros: u32) -> Self {
        self.send([Basic::WaitUs(micros)])
    }

    pub fn clear_ram(mut self) -> Self {
        let origin =
            Origin::Derived(InitCommand { name: CLEAR_RAM.into(), operands: Operands::None });
        self.steps.push(Step { work: Work::ClearRam, origin });
        self
    }

    /// The item and the work of the command `name`, if this derived init gives it a value just once.
    pub(crate) fn only(&self, name: &str) -> Option<(&InitCommand, &Work)> {
        let gives_value =
            |command: &InitCommand| command.name == name && command.operands != Operands::None;
        let mut steps = self.derived_steps().filter(|(command, _)| gives_value(command));
        steps.next().filter(|_| steps.next().is_none())
    }

    /// Adds this derived init's form of the command `name` to a diagnostic, if its work `mends` that.
    pub(crate) fn offer(
        &self,
        diagnostic: Diagnostic,
        name: &str,
        mends: impl FnOnce(&Work) -> bool,
    ) -> Diagnostic {
        match self.only(name).filter(|(_, work)| mends(work)) {
            Some((command, _)) => {
                diagnostic.help(sentence!["the derived init has ", command.clone()])
            }
            None => diagnostic,
        }
    }

    /// The steps of a derived init, each as an item of an `init` list.
    pub(crate) fn derived_steps(&self) -> impl Iterator<Item = (&InitCommand, &Work)> {
        self.steps.iter().filter_map(|step| match &step.origin {
            Origin::Derived(command) => Some((command, &step.work)),
            _ => None,
        })
    }
}

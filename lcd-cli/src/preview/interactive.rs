//! `lcd preview --interactive`: keys from the terminal, and the glass drawn back to it.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal::{self as modes, Clear, ClearType};
use crossterm::{cursor, execute, queue};
use lcd_tools::{Input, Interactive, Key};

use super::Console;
use crate::compile::compile;
use crate::failure::{Failure, Outcome};
use crate::output::Output;
use crate::terminal::{self, printable};

/// The count of an encoder that Page Up and Page Down stand for.
const FAST_TURN: i32 = 3;
const HELP: &str = "Arrows Enter Esc | PgUp PgDn turn | Tab screen | l language | f focus | q quit";
/// The heading, the help and the latest step.
const LEAST_TEXT_ROWS: usize = 3;
/// For a terminal that does not know its size.
const USUAL_SIZE: (u16, u16) = (80, 24);

pub fn run(manifest: &Path, screen: Option<&str>) -> Outcome {
    let (project, _) = compile(manifest)?;
    let mut preview = Interactive::new(&project, screen)?;
    if !io::stdin().is_terminal() || !terminal::can_redraw(&io::stdout()) {
        return Err(Failure::Usage(
            "--interactive needs a terminal for its input and its output; \
             in a script, give the keys to `lcd trace`"
                .into(),
        ));
    }
    work(&mut preview).map_err(|error| {
        Failure::input(format!("cannot use the terminal: {error}"), "leave out --interactive")
    })
}

fn work(preview: &mut Interactive<'_>) -> io::Result<()> {
    // A signal would otherwise end the process with the terminal still raw.
    let is_ending = Arc::new(AtomicBool::new(false));
    for &signal in signal_hook::consts::TERM_SIGNALS {
        signal_hook::flag::register(signal, Arc::clone(&is_ending))?;
    }
    let _raw = RawTerminal::enter()?;
    draw(preview)?;
    while !is_ending.load(Ordering::Relaxed) {
        if event::poll(preview.pace())? {
            match event::read()? {
                Event::Key(key) if key.is_release() => continue,
                Event::Key(key) if is_quit(key) => break,
                Event::Key(key) => {
                    input(key.code).into_iter().for_each(|input| preview.apply(input))
                }
                _ => {}
            }
            draw(preview)?;
        } else if preview.tick() {
            draw(preview)?;
        }
    }
    Ok(())
}

fn is_quit(key: KeyEvent) -> bool {
    match key.code {
        KeyCode::Char('c' | 'd') => key.modifiers.contains(KeyModifiers::CONTROL),
        code => matches!(code, KeyCode::Char('q' | 'Q')),
    }
}

fn input(code: KeyCode) -> Option<Input> {
    Some(match code {
        KeyCode::Down | KeyCode::Right => Input::Key(Key::Next),
        KeyCode::Up | KeyCode::Left => Input::Key(Key::Previous),
        KeyCode::Enter | KeyCode::Char(' ') => Input::Key(Key::Enter),
        KeyCode::Esc | KeyCode::Backspace => Input::Key(Key::Back),
        KeyCode::PageDown => Input::Turn(FAST_TURN),
        KeyCode::PageUp => Input::Turn(-FAST_TURN),
        KeyCode::Tab => Input::NextScreen,
        KeyCode::BackTab => Input::PreviousScreen,
        KeyCode::Char('l' | 'L') => Input::NextLanguage,
        KeyCode::Char('f' | 'F') => Input::NextItem,
        _ => return None,
    })
}

/// The heading, the glass, the help, and as many steps as fit, from the latest.
fn draw(preview: &Interactive<'_>) -> io::Result<()> {
    let size = modes::size().ok().filter(|&(columns, rows)| columns > 0 && rows > 0);
    let (columns, rows) = size.unwrap_or(USUAL_SIZE);
    let room = usize::from(rows).saturating_sub(LEAST_TEXT_ROWS);
    let glass = Console::of(Output::Stdout).within(columns.into(), room).draw(&preview.glass());
    let mut lines = vec![printable(&preview.heading())];
    lines.extend(glass.lines().chain([HELP]).map(str::to_owned));
    lines.extend(preview.steps().iter().rev().map(|step| printable(&step.to_string())));

    // Gathered first and written at once, so that it does not flicker.
    let mut frame = Vec::new();
    for row in 0..rows {
        queue!(frame, cursor::MoveTo(0, row), Clear(ClearType::UntilNewLine))?;
        frame.extend(lines.get(usize::from(row)).into_iter().flat_map(|line| line.bytes()));
    }
    let mut stdout = io::stdout().lock();
    queue!(stdout, modes::BeginSynchronizedUpdate)?;
    stdout.write_all(&frame)?;
    execute!(stdout, modes::EndSynchronizedUpdate)
}

/// Raw keys and a screen of its own, until it is dropped.
struct RawTerminal;

impl RawTerminal {
    fn enter() -> io::Result<Self> {
        modes::enable_raw_mode()?;
        let entered = Self;
        execute!(io::stdout(), modes::EnterAlternateScreen, modes::DisableLineWrap, cursor::Hide)?;
        Ok(entered)
    }
}

impl Drop for RawTerminal {
    fn drop(&mut self) {
        // If these fail, the terminal has gone.
        _ = execute!(
            io::stdout(),
            cursor::Show,
            modes::EnableLineWrap,
            modes::LeaveAlternateScreen
        );
        _ = modes::disable_raw_mode();
    }
}

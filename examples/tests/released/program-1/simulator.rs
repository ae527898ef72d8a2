//! `lcd-sim` with no manifest: hardware, traces, the glass and the rules.

use std::ops::Range;
use std::time::Duration;

use lcd_sim::{Dot, Explanation, Geometry, Glass, Hardware, HardwareError, Mark, Rendering};
use lcd_sim::{Rule, Severity, Simulator, Trace, TraceError, TraceErrors, Transfer, Violation};

const CORNER: &str = "R\nW 1000\nC A2 24 81 20 2F AF B0 10 00\nD 07 04 04";

fn model(hardware: &str) -> Simulator {
    let parsed: Hardware = hardware.parse().unwrap();
    Simulator::from_hardware(&parsed).unwrap_or_else(|error| panic!("{hardware}: {error}"))
}

#[test]
fn hardware_is_built_and_parsed() {
    let cells = Geometry::Characters { columns: 16u16, rows: 2u16 };
    let hardware = Hardware::new("hd44780", cells).with("rom", "A02").with("bus", 4);
    assert_eq!(hardware.to_string(), "hd44780 16x2ch bus=4 rom=A02");
    assert_eq!((hardware.controller(), hardware.geometry()), ("hd44780", cells));
    assert_eq!(hardware.fact("rom"), Some("A02"));
    let dots = Geometry::Dots { width: 128u16, height: 64u16 };
    assert_eq!(model("st7565 128x64").hardware().geometry(), dots);
    let error: HardwareError = Simulator::from_hardware(&Hardware::new("none", dots)).unwrap_err();
    assert_eq!(error.fact(), "controller");
}

#[test]
fn every_fact_is_taken() {
    for hardware in include_str!("names/hardware.txt").lines() {
        assert!(hardware.starts_with(model(hardware).hardware().controller()));
    }
}

#[test]
fn a_trace_is_read_written_and_recorded() {
    let text = "R // reset\nW 1500\nM init\nC 0xA2, # bias\nD 30\nN 3\nP\nS 3";
    let trace = Trace::parse(text).unwrap();
    let transfers = [
        Transfer::Reset,
        Transfer::Wait(1500u32),
        Transfer::Command(0xA2),
        Transfer::Data(0x30),
        Transfer::Nibble(3),
        Transfer::Poll,
        Transfer::Chips(3),
    ];
    assert_eq!(trace.transfers(), transfers);
    let marks: &[Mark] = trace.marks();
    assert_eq!((marks[0].name(), marks[0].position()), ("init", 2usize));
    assert_eq!(&text[trace.span(3).unwrap()], "30");
    assert_eq!(Trace::parse(&trace.to_string()).unwrap().transfers(), transfers);

    let mut recorded = Trace::new();
    lcd_runtime::Bus::wait_us(&mut recorded, 7).unwrap();
    recorded.mark("done");
    assert_eq!(recorded.to_string(), "W 7\nM done\n");
    const _: () = assert!(Trace::MAX_TEXT_LEN >= 16 << 20);
}

#[test]
fn a_mistake_in_a_trace_has_a_place() {
    let errors: TraceErrors = Trace::parse("P\nC ZZ").unwrap_err();
    let error: &TraceError = &errors[0];
    assert_eq!((error.line(), error.span()), (2usize, 4..6usize));
    assert!(!error.problem().is_empty() && !error.help().is_empty());
    assert_eq!(errors.into_iter().count(), 1);
}

#[test]
fn the_glass_is_read_in_every_form() {
    let mut model = model("st7565 128x64");
    model.play(&Trace::parse(CORNER).unwrap());
    model.assert_picture((0, 0), &["#..?", "#..?", "###?"]);
    let glass: Glass = model.glass();
    assert_eq!((glass.width(), glass.height()), (128usize, 64usize));
    let dots = [0, 1, 3, 128].map(|x| glass.dot(x, 0));
    assert_eq!(dots, [Some(Dot::Driven), Some(Dot::Undriven), Some(Dot::Unwritten), None]);
    assert_eq!(glass.unwritten_count(), 128 * 64 - 3 * 8usize);
    assert!(glass.to_string().starts_with("#..?"));
    assert!(glass.to_pbm().starts_with(b"P4"));
    assert!(glass.to_half_blocks().starts_with("█  ") && glass.to_ansi().contains('\x1B'));

    let rendering: Rendering = glass.render_scaled(2u32);
    let pixels: u32 = rendering.width() * rendering.height();
    assert_eq!(rendering.rgb().len(), 3 * pixels as usize);
    assert!(glass.render().to_png().starts_with(b"\x89PNG"));
}

#[test]
fn a_model_is_read_back_and_explains() {
    let trace = Trace::parse(CORNER).unwrap();
    let mut model = model("st7565 128x64");
    let last: Explanation = model.explain(&trace).last().unwrap();
    let transfers: Range<usize> = last.transfers();
    assert_eq!(transfers, 11..14);
    assert_ne!(last.meaning(), "");

    model.extend(trace.transfers().iter().copied());
    assert_eq!(model.transfer_count(), 14usize);
    assert!(model.elapsed() >= Duration::from_millis(1));
    model.apply(Transfer::Command(0x00));
    model.read_data(); // The first read after an address is a dummy.
    assert_eq!(model.read_data(), 0x07u8);
    assert_eq!(model.read_status() & 0x80, 0u8);
}

#[test]
fn a_violation_names_its_rule() {
    let mut model = model("st7565 128x64");
    model.extend(Trace::parse(CORNER).unwrap().transfers().iter().copied());
    model.end_init();
    assert!(model.violations().iter().any(|it| it.rule().name() == "unwritten-ram"));

    model.apply(Transfer::Command(0x81));
    model.end_sequence();
    let taken: Vec<Violation> = model.take_violations();
    let rule: &'static Rule = Rule::named("missing-operand").unwrap();
    let violation = taken.iter().find(|it| it.rule() == rule).unwrap();
    assert_eq!((violation.transfer(), violation.severity()), (Some(14usize), rule.severity()));
    let texts: [&str; 4] =
        [violation.problem(), violation.effect(), violation.help(), rule.summary()];
    assert!(!texts.contains(&"") && model.violations().is_empty());
    assert!(Severity::Warning < Severity::Error);
}

#[test]
fn every_rule_keeps_its_name() {
    for name in include_str!("names/rules.txt").split_whitespace() {
        let rule = Rule::named(name).unwrap_or_else(|| panic!("no rule `{name}`"));
        assert!(Rule::all().any(|listed| listed == rule));
    }
}

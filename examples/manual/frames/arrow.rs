// BLOCK
let mut model = lcd_sim::Simulator::new(Panel);
let mut display = lcd_runtime::Display::new(&mut model, Panel);
display.send(INIT).unwrap();
display.send(ARROW).unwrap();
model.assert_picture((60, 8), &[".#...", "#####", ".#..."]);

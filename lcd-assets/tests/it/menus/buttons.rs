//! Buttons, and what a touch lands on.

use lcd_assets::replay::Verb;

use crate::screens::PAGES;
use crate::screens::reference::Rect;
use crate::screens::rig::Rig;
use crate::stage::{Change, Stage};
use crate::support::try_compile;

pub const SCREEN: &str = "images.dot.art = ['.#.', '###', '.#.']
    screens.home.items = [
      { button = 'left', at = [3, 5], size = [9, 7], icon = 'dot' },
      { button = 'right', at = [12, 5], size = [7, 7], icon = 'dot' },
      { overlay = 'popup', at = [8, 0], size = [40, 30], items = [
        { button = 'close', at = [30, 9], size = [7, 7], icon = 'dot' }] }]";

fn touched(stage: &mut Stage<'_>, dot: [u16; 2]) -> Option<String> {
    stage.live.touch(Some(dot)).map(|(item, _)| item.name.value.clone())
}

fn rig() -> Rig {
    Rig::new(try_compile(&format!("{PAGES}{SCREEN}")).unwrap(), 0)
}

#[test]
fn only_the_button_under_a_touch_is_inverted() {
    let mut rig = rig();
    let mut stage = Stage::new(rig.project);
    rig.model.extend(stage.send());
    let at_rest = [
        "################",
        "#.......##.....#",
        "#...#...##..#..#",
        "#..###..##.###.#",
        "#...#...##..#..#",
        "#.......##.....#",
        "################",
    ];
    rig.assert_only((3, 5), &at_rest);
    let rest = rig.view();
    let buttons = [("left", Rect::new(3, 5, 9, 7)), ("right", Rect::new(12, 5, 7, 7))];
    for (x, y) in Rect::new(2, 4, 18, 9).dots().filter(|(_, y)| [4, 5, 11, 12].contains(y)) {
        let under = buttons.iter().find(|(_, rect)| rect.holds((x, y)));
        let found = touched(&mut stage, [x as u16, y as u16]);
        assert_eq!(found.as_deref(), under.map(|(name, _)| *name), "at {x}, {y}");
        let mut expected = rest.clone();
        under.into_iter().for_each(|&(_, rect)| expected.paint(rect, |x, y| !rest.get(x, y)));
        rig.model.extend(stage.send());
        rig.assert_shows(&expected, &format!("at {x}, {y}"));
    }
    touched(&mut stage, [3, 5]);
    stage.live.touch(None);
    rig.model.extend(stage.send());
    rig.assert_shows(&rest, "after the release");
}

#[test]
fn what_is_hidden_or_covered_cannot_be_touched() {
    let mut stage = Stage::new(rig().project);
    let found = |stage: &mut Stage<'_>| {
        [[4, 6], [13, 6], [31, 10]].map(|dot| touched(stage, dot).unwrap_or_default())
    };
    assert_eq!(found(&mut stage), ["left", "right", ""]);
    stage.change("popup", &Change::plain(Verb::Show));
    assert_eq!(found(&mut stage), ["left", "", "close"]);
    stage.change("left", &Change::plain(Verb::Hide));
    assert_eq!(found(&mut stage), ["", "", "close"]);
}

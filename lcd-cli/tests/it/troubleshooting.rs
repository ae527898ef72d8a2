//! The troubleshooting page: the model draws each symptom, and the page's cure cures it.

use std::{env, fs};

use lcd_sim::{Hardware, Simulator, Trace};

use crate::support::*;

/// A panel that is driven as another.
struct Case {
    /// The name of its picture.
    symptom: &'static str,
    /// What the panel really is, as the model is told. The compiler never sees this.
    panel: &'static str,
    /// The module that is tried first.
    tried: &'static str,
}

/// How an OLED looks, and which way up most are.
const OLED: &str = "polarity=negative upright_segments=reversed upright_commons=reversed";
const LCD: &str = "upright_segments=normal upright_commons=reversed";

const fn oled(symptom: &'static str, panel: &'static str) -> Case {
    Case { symptom, panel, tried: "ssd1306-128x64" }
}

const fn lcd(symptom: &'static str, panel: &'static str) -> Case {
    Case { symptom, panel, tried: "st7565-128x64" }
}

const CASES: &[Case] = &[
    oled("sh1106-as-ssd1306", "sh1106 128x64 column_offset=2"),
    Case { symptom: "ssd1306-as-sh1106", panel: "ssd1306 128x64", tried: "sh1106-128x64" },
    oled("sequential-pins", "ssd1306 128x64 com_pins=sequential"),
    Case {
        symptom: "alternating-pins",
        panel: "ssd1306 128x32 com_pins=alternating",
        tried: "ssd1306-128x32",
    },
    oled("swapped-rows", "ssd1306 128x64 com_swap=true"),
    Case {
        symptom: "swapped-halves-oled",
        panel: "ssd1306 128x64 com_pins=sequential com_swap=true",
        tried: "ssd1306-128x64-sequential",
    },
    lcd("swapped-halves-lcd", "st7565 128x64 row_offset=32"),
    lcd("column-offset", "st7565 128x64 column_offset=4"),
    Case {
        symptom: "wrapped-columns",
        panel: "sh1107 128x128 column_offset=96 upright_segments=normal upright_commons=normal",
        tried: "sh1107-128x128",
    },
    oled("row-offset", "ssd1306 128x64 row_offset=8"),
    lcd("mirrored-across", "st7565 128x64 upright_segments=reversed column_offset=4"),
    lcd("mirrored-down", "st7565 128x64 upright_commons=normal"),
    oled("upside-down", "ssd1306 128x64 upright_segments=normal upright_commons=normal"),
];

impl Case {
    fn hardware(&self) -> Hardware {
        let (chip, rest) = self.panel.split_once(' ').unwrap();
        let usual = if chip == "st7565" { LCD } else { OLED };
        let is_open = |fact: &&str| !rest.contains(fact.split('=').next().unwrap());
        let usual: Vec<_> = usual.split(' ').filter(is_open).collect();
        format!("{} {}", self.panel, usual.join(" ")).parse().unwrap()
    }

    /// The panel after the test card, when the module that was tried has these further keys.
    fn shows(&self, keys: &str) -> Simulator {
        let folder = Folder::project(&format!("[module]\nextends = '{}'\n{keys}", self.tried));
        let run = folder.ok("trace lcd.toml test_card");
        assert_eq!(run.stderr, "", "{}", self.symptom);
        let mut panel = Simulator::from_hardware(&self.hardware()).unwrap();
        panel.play(&Trace::parse(run.text()).unwrap());
        panel
    }

    /// The card as it is on the module that was tried.
    fn right_card(&self) -> Vec<u8> {
        let folder = Folder::project(&format!("module = '{}'", self.tried));
        folder.write("card.trace", folder.ok("trace lcd.toml test_card").stdout);
        folder.ok("sim card.trace -m lcd.toml -f pbm").stdout
    }
}

#[test]
fn the_pictures_of_the_symptoms_are_current() {
    for case in CASES {
        let path = docs().join(format!("assets/symptoms/{}.png", case.symptom));
        let drawn = case.shows("").glass().render();
        if env::var_os("UPDATE_DOCS").is_some() {
            fs::write(&path, drawn.to_png()).unwrap();
        }
        let is_current = png_samples(&fs::read(&path).unwrap()) == png_samples(&drawn.to_png());
        assert!(is_current, "draw {} again with UPDATE_DOCS=1", path.display());
    }
}

#[test]
fn the_cure_beside_each_picture_gives_the_right_card() {
    let page = fs::read_to_string(docs().join("troubleshooting.md")).unwrap();
    assert_eq!(page.matches("assets/symptoms/").count(), CASES.len());
    for case in CASES {
        let row = page.lines().find(|line| line.contains(&format!("/{}.png", case.symptom)));
        let cure = row.unwrap().trim_end_matches('|').rsplit('|').next().unwrap();
        // The keys of its first sentence; later ones are for panels that differ from the picture.
        let quoted = cure.split(". ").next().unwrap().split('`').skip(1).step_by(2);
        let keys: Vec<_> = quoted.filter(|code| code.contains(" = ")).collect();
        let (ill, cured) = (case.shows(""), case.shows(&keys.join("\n")));
        assert!(ill.glass().to_pbm() != case.right_card(), "{}", case.symptom);
        assert!(cured.glass().to_pbm() == case.right_card(), "{}\n{}", case.symptom, cured.glass());
        assert_eq!(cured.glass().unwritten_count(), 0, "{}", case.symptom);
        assert!(cured.violations().is_empty(), "{}: {:?}", case.symptom, cured.violations());
    }
}

#[test]
fn another_controller_drops_the_catalogue_keys_that_it_lacks_but_not_the_users() {
    let module = "[module]\nextends = 'ssd1306-72x40'\ncontroller = 'sh1106'\n";
    assert_has(Folder::project(module).ok("trace").text(), &["AD 8B"]);
    let errors = Folder::project(&format!("{module}iref = 'internal'")).fails(1, "check");
    assert_has(&errors, &["unknown key `iref`", "lcd.toml:4"]);
}

//! A choice as dots.

use lcd_input::{Diagnostic, Spanned};
use lcd_target::Optimize;

use super::canvas::{Canvas, Stamp, ground_for};
use super::claim::Claim;
use super::materials::Drafting;
use super::region::Region;
use super::shape;
use super::text::{Setter, check_characters};
use crate::ir::{Asset, ChoiceOption, Sketch};
use crate::lower::{choice, sample};
use crate::manifest::{self, Frame, Label, Options};
use crate::style::Ink;

pub(super) struct Choice {
    pub claim: Claim,
    /// What is driven on the screen, before an option is chosen.
    pub ground: Region,
    pub typed_sample: Option<Spanned<String>>,
    pub options: Vec<DrawnOption>,
}

pub(super) struct DrawnOption {
    /// Its text, or the name of its picture.
    pub label: String,
    pub stamp: Stamp,
    /// Whether it is inverted even while its choice is not.
    pub is_inverted: bool,
    /// The lines of its text. A picture has none.
    cell: Region,
}

impl Choice {
    pub fn new(
        drafting: &Drafting<'_>,
        definition: &manifest::Choice,
        frame: &Frame,
    ) -> Option<Self> {
        let options = match &definition.options {
            Options::Images(names) => pictures(drafting, names, frame),
            Options::Texts(labels) => texts(drafting, labels.get(drafting.language), frame)?,
        };
        let mut options: Vec<_> = options.into_iter().collect::<Option<_>>()?;
        let bounds = Region::of_all(options.iter().map(|option| option.stamp.bounds()));
        if bounds.is_empty() {
            let error = Diagnostic::error("no option of this choice can be seen");
            let error = error.at(&definition.name.place, "").help("give it a text or a picture");
            return drafting.cx.ok(Err(error));
        }
        let cell = Region::of_all(options.iter().map(|option| option.cell))
            .union(bounds)
            .grown(frame.padding);
        for DrawnOption { stamp, .. } in &mut options {
            stamp.ground = cell;
        }
        let ground =
            bounds.union(Region::of_all(options.iter().map(|option| option.stamp.driven_ground())));
        let claim = Claim {
            name: definition.name.clone(),
            position: drafting.position(frame),
            bounds,
            ground,
        };
        Some(Self {
            claim,
            ground: ground_for(frame.ink, cell),
            typed_sample: definition.sample.clone(),
            options,
        })
    }

    pub fn asset(&self, drafting: &Drafting<'_>, screen: &Canvas, optimize: Optimize) -> Asset {
        let (lowering, graphics) = (drafting.materials.lowering, drafting.graphics);
        let empty = screen.part(self.claim.region().widened(graphics));
        let (mut options, mut sketch) = (Vec::new(), None);
        for DrawnOption { label, stamp, .. } in &self.options {
            let mut canvas = empty.clone();
            canvas.draw(stamp);
            let program = lowering.patch(&graphics.surface, &canvas.contents(graphics), optimize);
            options.push(ChoiceOption { label: label.clone(), program });
            sketch.get_or_insert(Sketch::Dots(canvas.dots));
        }
        let asset = Asset { sketch, ..choice::asset(&self.claim.name, options) };
        sample::with_typed(lowering, asset, self.typed_sample.as_ref(), drafting.language)
    }
}

/// `None` is an option whose error has been reported.
fn pictures(
    drafting: &Drafting<'_>,
    names: &[Spanned<String>],
    frame: &Frame,
) -> Vec<Option<DrawnOption>> {
    let draw = |name: &Spanned<String>| {
        let stamp = match name.value.as_str() {
            "" => Stamp { ink: frame.ink, ..Stamp::default() },
            _ => shape::image(drafting, name, frame, &name.place)?,
        };
        Some(DrawnOption {
            label: name.value.clone(),
            stamp,
            is_inverted: false,
            cell: Region::default(),
        })
    };
    names.iter().map(draw).collect()
}

/// Each text is aligned in the frame's width, or else in that of the widest.
fn texts(
    drafting: &Drafting<'_>,
    labels: &[Label],
    frame: &Frame,
) -> Option<Vec<Option<DrawnOption>>> {
    let checks: Vec<_> =
        labels.iter().map(|label| check_characters(drafting, &label.text, frame)).collect();
    checks.into_iter().collect::<Option<()>>()?;

    let setter = Setter::new(drafting, frame);
    let widest = || labels.iter().map(|label| setter.natural_width(&label.text)).max();
    let room = frame.width.as_ref().map(|width| width.value).or_else(widest);
    let draw = |Label { text, is_inverted }: &Label| {
        let block = drafting.cx.ok(setter.set(text, room))?;
        let ink = if *is_inverted { Ink::Clears } else { frame.ink };
        Some(DrawnOption {
            label: text.value.clone(),
            stamp: Stamp { ink, ..block.stamp },
            is_inverted: *is_inverted,
            cell: block.cell,
        })
    };
    Some(labels.iter().map(draw).collect())
}

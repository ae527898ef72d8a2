//! Applies the options to decoded pixels.

use std::borrow::Cow;

use lcd_input::{Context, Diagnostic, Mention, OptionValue, Place, Warning, sentence};

use super::dither::Cut;
use super::options::{Dither, Gamma, Options, Owner};
use super::pixels::{BLACK, Colours, Pixels, WHITE};
use super::placement::Placement;
use super::plane::Plane;
use super::{Destination, Driven, Size, scale};
use crate::bitmap::Bitmap;

/// Converts a picture, or all the frames that come from one file.
pub(crate) struct Converter {
    options: Options,
    driven_pixels: Driven,
    placement: Placement,
    place: Place,
    seen: Seen,
    remedies: Remedies,
}

/// The changes of options that would show something in the first result, if that is featureless.
#[derive(Clone, Copy, Default)]
struct Remedies {
    dither: bool,
    invert: bool,
}

/// Whether any result so far has shown anything.
#[derive(Clone, Copy)]
enum Seen {
    Nothing,
    /// Every dot was `driven`, or none was, and brightness lay in this range.
    Featureless {
        driven: bool,
        darkest: u8,
        lightest: u8,
    },
    Features,
}

impl Converter {
    /// For pixels of `size` that are named at `place`. Fails if the result would not fit.
    pub fn new(
        options: &Options,
        destination: &Destination,
        place: &Place,
        size: Size,
    ) -> Result<Self, Diagnostic> {
        let placement =
            Placement::new(options, destination, place, options.orientation.size(size))?;
        let (options, place) = (options.clone(), place.clone());
        Ok(Self {
            options,
            driven_pixels: destination.driven_pixels,
            placement,
            place,
            seen: Seen::Nothing,
            remedies: Remedies::default(),
        })
    }

    /// The size at which pixels need no scaling.
    pub fn scaled_size(&self) -> Size {
        self.options.orientation.size(self.placement.scaled)
    }

    /// The size of each result.
    pub fn bounds(&self) -> Size {
        self.placement.bounds
    }

    /// Carries on where `earlier` stopped, in noticing whether anything shows.
    pub fn follow(&mut self, earlier: &Self) {
        (self.seen, self.remedies) = (earlier.seen, earlier.remedies);
    }

    /// Whether `pixels` are a stencil is the caller's to say: a frame is one only if all are.
    pub fn convert(&mut self, pixels: &Pixels, is_stencil: bool) -> Bitmap {
        let invert = self.options.invert;
        let (brightness, cut) = self.prepare(pixels, is_stencil, invert);
        let dots = cut.apply(&brightness);
        if pixels.colours == Colours::Marks {
            self.seen = Seen::Features;
        } else if matches!(self.seen, Seen::Nothing) && !has_features(&dots) {
            self.remedies = self.remedies(pixels, is_stencil);
        }
        self.notice(&dots, &brightness);
        self.pad(Bitmap::from_dots(brightness.width, dots), is_stencil && invert)
    }

    /// The brightness of each dot, and how to cut it.
    fn prepare<'a>(
        &self,
        pixels: &'a Pixels,
        is_stencil: bool,
        invert: bool,
    ) -> (Cow<'a, Plane>, Cut) {
        let Options { dither, gamma, threshold, orientation, .. } = self.options;
        // A stencil is taken as black ink on white, so inverting it drives its ground. In other
        // pictures the ground is whichever of black and white is not driven.
        let light_is_driven = (!is_stencil && self.driven_pixels == Driven::Light) != invert;
        let ground = if is_stencil || !light_is_driven { WHITE } else { BLACK };
        let laid = pixels.laid_on(ground, is_stencil.then_some(BLACK));
        let keeps_ground_dark = threshold == 0 && ground == BLACK && pixels.has_transparency();
        let cut = Cut {
            dither,
            // A stencil's greys are coverage, which is linear already.
            gamma: if is_stencil { Gamma::Srgb } else { gamma },
            threshold: threshold + u8::from(keeps_ground_dark),
            light: light_is_driven,
        };
        (self.scale(orientation.apply(laid)), cut)
    }

    /// Tries out what might bring something into a picture that shows nothing.
    fn remedies(&self, pixels: &Pixels, is_stencil: bool) -> Remedies {
        let shows = |invert, dither| {
            let (brightness, cut) = self.prepare(pixels, is_stencil, invert);
            has_features(&Cut { dither, ..cut }.apply(&brightness))
        };
        let Options { invert, dither, .. } = self.options;
        Remedies {
            dither: dither == Dither::None
                && self.options.owner == Owner::Picture
                && shows(invert, Dither::FloydSteinberg),
            // Without a ground to change, inverting only makes blank solid.
            invert: !is_stencil && pixels.has_transparency() && shows(!invert, dither),
        }
    }

    fn scale<'a>(&self, plane: Cow<'a, Plane>) -> Cow<'a, Plane> {
        let Placement { scaled, .. } = self.placement;
        if plane.size() == scaled && self.placement.kept() == scaled {
            return plane;
        }
        let result = scale::scale(&plane, &self.placement);
        let has_shrunk = scaled.0 < plane.width && scaled.1 < plane.height;
        let is_dithered = self.options.dither != Dither::None;
        Cow::Owned(if has_shrunk && is_dithered { scale::sharpen(&result) } else { result })
    }

    fn pad(&self, picture: Bitmap, driven: bool) -> Bitmap {
        let bounds @ (width, height) = self.placement.bounds;
        if bounds == self.placement.kept() {
            return picture;
        }
        let (left, top) = self.placement.start_in(bounds);
        let mut padded = Bitmap::from_dots(width, vec![driven; width * height]);
        padded.paste(&picture, left, top);
        padded
    }

    fn notice(&mut self, dots: &[bool], brightness: &Plane) {
        let (driven, darkest, lightest) = match self.seen {
            Seen::Nothing => (dots[0], WHITE, BLACK),
            Seen::Featureless { driven, darkest, lightest } => (driven, darkest, lightest),
            Seen::Features => return,
        };
        self.seen = if dots.contains(&!driven) {
            Seen::Features
        } else {
            let values = || brightness.values.iter().copied();
            let (darkest, lightest) =
                (values().fold(darkest, u8::min), values().fold(lightest, u8::max));
            Seen::Featureless { driven, darkest, lightest }
        };
    }

    /// Warns if all that was converted is blank, or all is solid.
    pub fn warn_if_featureless(&self, cx: &Context) {
        let Seen::Featureless { driven, darkest, lightest } = self.seen else { return };
        let (look, label) =
            if driven { ("solid", "every dot is driven") } else { ("blank", "no dot is driven") };
        let warning =
            Diagnostic::warning(Warning::BlankPicture, format!("the picture comes out {look}"))
                .at(&self.place, label);
        let Options { threshold, dither, invert, .. } = self.options;
        let mut warning = warning.note(if darkest >= lightest {
            format!("its brightness is {darkest} of 255 all over")
        } else {
            format!(
                "its brightness runs from {darkest} to {lightest}, and the threshold is {threshold}"
            )
        });
        let mut helps = Vec::new();
        if self.remedies.invert {
            let tone = |is_light| if is_light { "light" } else { "dark" };
            let is_light = self.driven_pixels == Driven::Light;
            let panel = format!("this panel drives {} pixels; ", tone(is_light));
            let switch = Mention::Setting("invert", OptionValue::On);
            helps.push(match invert {
                true => sentence![panel, "remove ", switch],
                false => sentence![panel, switch, format!(" drives the {} ones", tone(!is_light))],
            });
        }
        let dither_as = |word| Mention::Setting("dither", OptionValue::Word(word));
        if darkest < lightest {
            let between = OptionValue::Number((darkest + (lightest - darkest).div_ceil(2)).into());
            let help = sentence!["try ", Mention::Setting("threshold", between)];
            helps.push(match dither {
                Dither::None => help,
                _ => sentence![help, " with ", dither_as("none")],
            });
        }
        if self.remedies.dither {
            helps.push(sentence![dither_as("floyd-steinberg"), " shows its greys"]);
        }
        if helps.is_empty() {
            helps.push(
                "no option finds a shape in it; look at the file, and export it again".into(),
            );
        }
        for help in helps {
            warning = warning.help(help);
        }
        cx.report(warning);
    }
}

fn has_features(dots: &[bool]) -> bool {
    dots.contains(&!dots[0])
}

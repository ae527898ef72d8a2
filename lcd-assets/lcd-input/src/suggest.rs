//! Help for misspelt names.

/// The most names that are listed when none is near.
const MAX_LISTED: usize = 24;

/// The candidate that `typed` is probably a misspelling or a beginning of.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.chars().take(80).flat_map(char::to_lowercase).collect();
    let tolerance = ((typed.chars().count() + 1) / 3).max(1);
    let distances = candidates.into_iter().filter_map(|candidate| {
        let lower = candidate.to_lowercase();
        let distance = strsim::osa_distance(&typed, &lower);
        let is_part = typed.len() >= 4 && lower.contains(&typed);
        (distance <= tolerance || is_part).then_some((distance, candidate))
    });
    distances.min_by_key(|&(distance, _)| distance).map(|(_, candidate)| candidate)
}

/// A line of help: the nearest candidate, or else the list.
pub fn suggest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let candidates: Vec<_> = candidates.into_iter().collect();
    if let Some(near) = nearest(typed, candidates.iter().copied()) {
        return format!("did you mean `{near}`?");
    }
    let listed: Vec<_> =
        candidates.iter().take(MAX_LISTED).map(|name| format!("`{name}`")).collect();
    match candidates.len() {
        0 => "none is defined; define it first".to_owned(),
        1 => format!("use {}", listed[0]),
        2..=MAX_LISTED => format!("use one of {}", listed.join(", ")),
        all => format!("use one of {} and {} more", listed.join(", "), all - MAX_LISTED),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_gets_the_nearest_name_and_nonsense_gets_the_list() {
        assert_eq!(suggest("Widht", ["height", "width"]), "did you mean `width`?");
        assert_eq!(suggest("zzz", ["height", "width"]), "use one of `height`, `width`");
    }
}

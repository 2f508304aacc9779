//! A number of points, as a teacher writes it.

use engine::points::Points;

use crate::batch::sheet::number;

/// `8.5`, `8.5/10` or `85%`.
#[derive(Clone, PartialEq)]
pub struct Amount {
    pub points: Points,
    pub out_of: Option<Points>,
    pub is_percentage: bool,
}

impl Amount {
    pub fn parse(text: &str) -> Option<Amount> {
        let text = crate::pattern::pattern!(r"(?i)\s*(pts?|points?|marks?)\.?$").replace(text, "");
        // `+5` is a change, and no mark.
        if text.starts_with('+') {
            return None;
        }
        let (points, out_of) = match text.split_once('/').or(text.split_once(" out of ")) {
            Some((points, out_of)) => (points, Some(number(out_of)?)),
            None => (&*text, None),
        };
        let percentage = points.strip_suffix('%').filter(|_| out_of.is_none());
        Some(Amount {
            points: number(percentage.unwrap_or(points))?,
            out_of,
            is_percentage: percentage.is_some(),
        })
    }

    /// The same for a final score, which a teacher may think of as out of the `gradebook`'s points.
    pub fn final_score(
        &self,
        whole: &Points,
        gradebook: Option<&Points>,
    ) -> Result<Points, String> {
        let points = &self.points;
        match (&self.out_of, gradebook.filter(|other| *other != whole && points <= *other)) {
            (Some(stated), Some(other)) if stated == other => {
                Ok(whole.percent(&points.as_percentage_of(other)))
            }
            (None, Some(other)) if !self.is_percentage && *points > Points::default() => {
                Err(format!("may be out of either; write {points}/{whole} or {points}/{other}"))
            }
            _ => self.of(whole),
        }
    }

    /// Its points, if it fits something that is worth `whole`.
    pub fn of(&self, whole: &Points) -> Result<Points, String> {
        let points =
            if self.is_percentage { whole.percent(&self.points) } else { self.points.clone() };
        match &self.out_of {
            Some(other) if other != whole => Err(format!("is out of {other}, and not of {whole}")),
            _ if points > *whole => Err(format!("is over the maximum of {whole}")),
            _ => Ok(points),
        }
    }
}

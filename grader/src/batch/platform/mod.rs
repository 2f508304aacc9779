//! The platforms. All that is known of one is in its module, behind [`Platform`]. To add one, write
//! such a module and list it in [`KNOWN`].

mod canvas;
pub mod download;
mod gradebook;
mod interface;
mod moodle;
mod plain;

use std::path::Path;

use anyhow::Result;
pub use download::Download;
pub use gradebook::{Cell, Enrolled, Gradebook};
pub use interface::{Address, Filled, Import, Label, Platform, Request};
pub use plain::Plain;

use super::settings::Settings;
use super::sheet::{self, Evidence};
use crate::exit::refusal;

const KNOWN: [&dyn Platform; 2] = [&moodle::Moodle, &canvas::Canvas];

/// What came from the platform.
pub struct Source {
    pub download: Download,
    /// The platform that named the entries of the download.
    pub platform: &'static dyn Platform,
    /// The gradebook, with its platform. A plain folder goes with any.
    pub gradebook: Option<(Gradebook, &'static dyn Platform)>,
}

impl Source {
    pub fn open(settings: &Settings, scratch: &Path) -> Result<Source> {
        let Settings { options, folder, download, .. } = settings;
        let own: Vec<&Path> = options.files().chain([&**folder]).collect();
        let is_labelled = |name: &str| KNOWN.iter().any(|platform| platform.label(name).is_some());
        let download = Download::open(download, &own, scratch, is_labelled)?;
        let names = download.names();
        let request = Request {
            column: options.column.as_deref(),
            assignments: &options.assignments,
            download: &names,
        };
        let gradebook =
            options.gradebook.as_deref().map(|path| read(path, &request)).transpose()?;
        let by_gradebook = gradebook.as_ref().filter(|(book, platform)| {
            let mut ids = names.iter().filter_map(|name| platform.label(name)?.id);
            ids.any(|id| book.enrolled(&id).is_some())
        });
        let by_names = KNOWN.into_iter().find(|platform| platform.made(&names));
        let platform = by_gradebook.map(|(_, platform)| *platform).or(by_names);
        if let Some(((book, other), platform)) = gradebook.as_ref().zip(platform)
            && other.name() != platform.name()
        {
            let (file, one, other) = (&book.table.name, platform.name(), other.name());
            return Err(refusal!(
                "the download is {one}'s, and {file} is {other}'s; export both from one"
            ));
        }
        Ok(Source { download, platform: platform.unwrap_or(&Plain), gradebook })
    }

    pub fn book(&self) -> Option<&Gradebook> {
        self.gradebook.as_ref().map(|(book, _)| book)
    }
}

/// Reads the gradebook of whichever platform.
pub fn read(path: &Path, request: &Request) -> Result<(Gradebook, &'static dyn Platform)> {
    let evidence = Evidence::new(request.download.iter().map(String::as_str), request.assignments);
    let mut table = sheet::read(path, &evidence)?;
    KNOWN.iter().for_each(|platform| table.arrange(platform.headers()));
    let platform = KNOWN.into_iter().find(|platform| platform.exported(&table)).ok_or_else(|| {
        let name = &table.name;
        refusal!("{name} is neither Moodle's grading worksheet nor Canvas's gradebook; export it again")
    })?;
    Ok((platform.read(table, request)?, platform))
}

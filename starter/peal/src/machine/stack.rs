//! The stack of frames.
//!
//! A call puts a frame on top, so the frame just below any other is its caller's. But what code
//! can *name* is the current list: the top frame, the one that it links to, and so on down to
//! frame 0. Those are the frames of the declarations that enclose the code.

use source::Line;

use super::fault::Fault;
use crate::code::{Code, Descriptor, HEADER_CELLS};
use crate::value::Value;

/// The most cells, so that endless recursion ends in a message.
pub const MAX_CELLS: usize = 8_000_000;

/// A frame's place in the whole stack, and not in the current list.
#[derive(Clone, Copy)]
pub struct FrameId(pub(super) usize);

pub(super) struct Frame<'p> {
    /// Where its cells start.
    pub base: usize,
    /// Its place in every list that it is in.
    pub level: usize,
    /// The frame before it in those lists.
    pub link: FrameId,
    /// The arguments of the call that made it.
    pub arguments: &'p [Code],
}

impl Frame<'_> {
    pub fn header_cells(&self) -> usize {
        if self.level == 0 { 0 } else { HEADER_CELLS }
    }
}

/// The stack. It always has frame 0.
pub struct Stack<'p> {
    pub(super) frames: Vec<Frame<'p>>,
    pub(super) cells: Vec<Option<Value>>,
}

impl<'p> Stack<'p> {
    /// Frame 0 alone, with a cell for each of the program's arguments.
    pub fn new(arguments: &[i64]) -> Self {
        let frames = vec![Frame { base: 0, level: 0, link: FrameId(0), arguments: &[] }];
        Stack { frames, cells: arguments.iter().map(|&n| Some(Value::Int(n))).collect() }
    }

    /// The current descriptor.
    pub fn descriptor(&self) -> Descriptor {
        let top = self.top();
        Descriptor { frame: self.frames[top.0].level, displacement: self.size(top) }
    }

    /// Frame `level` of the current list.
    pub fn frame(&self, level: usize) -> Result<FrameId, Fault> {
        let mut id = self.top();
        while self.frames[id.0].level > level {
            id = self.frames[id.0].link;
        }
        if self.frames[id.0].level < level {
            return Err(Fault::NoFrame { frame: level, current: self.descriptor() });
        }
        Ok(id)
    }

    /// The cell at `address`, which must be inside the current descriptor.
    pub fn cell(&mut self, address: Descriptor) -> Result<&mut Option<Value>, Fault> {
        let id = self.frame(address.frame).ok().filter(|&id| address.displacement < self.size(id));
        let Some(id) = id else {
            return Err(Fault::OutsideStack { cell: address, current: self.descriptor() });
        };
        let frame = &self.frames[id.0];
        if address.displacement < frame.header_cells() {
            return Err(Fault::Header(address));
        }
        Ok(&mut self.cells[frame.base + address.displacement])
    }

    /// `[∂]`: adds cells to the top frame, or frees them.
    pub fn adjust(&mut self, change: i64) -> Result<(), Fault> {
        let (top, length) = (&self.frames[self.top().0], self.cells.len() as i64);
        if length.saturating_add(change) < (top.base + top.header_cells()) as i64 {
            return Err(Fault::Underflow { change, current: self.descriptor() });
        }
        self.resize(usize::try_from(length.saturating_add(change)).unwrap_or(usize::MAX))
    }

    /// Frees everything from `target` up.
    pub fn pop_to(&mut self, target: Descriptor) -> Result<(), Fault> {
        let holds = |&id: &FrameId| {
            (self.frames[id.0].header_cells()..=self.size(id)).contains(&target.displacement)
        };
        let Some(id) = self.frame(target.frame).ok().filter(holds) else {
            return Err(Fault::BadPopTo { target, current: self.descriptor() });
        };
        self.frames.truncate(id.0 + 1);
        self.resize(self.frames[id.0].base + target.displacement)
    }

    /// Puts a frame on top, to follow `link` in its list.
    pub fn push_frame(&mut self, link: FrameId, arguments: &'p [Code]) -> Result<(), Fault> {
        let (base, level) = (self.cells.len(), self.frames[link.0].level + 1);
        self.frames.push(Frame { base, level, link, arguments });
        self.resize(base + HEADER_CELLS)
    }

    /// Argument `j` of a frame, with the frame that passed it.
    pub fn argument(&self, id: FrameId, j: usize) -> Result<(Code, FrameId), Fault> {
        let Frame { level, arguments, .. } = self.frames[id.0];
        match j.checked_sub(1).and_then(|index| arguments.get(index)) {
            Some(&code) => Ok((code, FrameId(id.0 - 1))),
            None => Err(Fault::NoArgument { frame: level, count: arguments.len(), wanted: j }),
        }
    }

    /// Frees the frames above `id`, which is left as it was when it made its call.
    pub fn return_to(&mut self, id: FrameId) {
        self.cells.truncate(self.frames[id.0].base + self.size(id));
        self.frames.truncate(id.0 + 1);
    }

    /// The frame on top.
    pub fn top(&self) -> FrameId {
        FrameId(self.frames.len() - 1)
    }

    /// Writes the frames from the bottom up. `^n` is a link to the one at place `n`, from 0.
    pub fn write<'l>(&self, line: &'l mut Line) -> Option<&'l mut Line> {
        for (at, frame) in self.frames.iter().enumerate() {
            line.put(&if at == 0 { "[".to_owned() } else { format!(" [^{}", frame.link.0) })?;
            let cells = &self.cells[frame.base..][frame.header_cells()..self.size(FrameId(at))];
            for (index, cell) in cells.iter().enumerate() {
                line.put(if at == 0 && index == 0 { "" } else { " " })?;
                line.put(&cell.map_or("?".to_owned(), |value| value.to_string()))?;
            }
            line.put("]")?;
        }
        Some(line)
    }

    /// How many cells a frame has, with its header.
    pub fn size(&self, id: FrameId) -> usize {
        let end = self.frames.get(id.0 + 1).map_or(self.cells.len(), |above| above.base);
        end - self.frames[id.0].base
    }

    fn resize(&mut self, length: usize) -> Result<(), Fault> {
        if length > MAX_CELLS {
            return Err(Fault::Overflow);
        }
        self.cells.resize(length, None);
        Ok(())
    }
}

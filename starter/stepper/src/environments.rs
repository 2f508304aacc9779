//! Environments as panels that closures point at.

use std::collections::HashMap;
use std::rc::Rc;

use crate::picture::Panel;

/// The most environments that are drawn besides the current one.
const MAX_OTHERS: usize = 6;

type Draw<E> = dyn Fn(&mut Environments<E>, &E) -> Panel;

/// Gives each environment of a run a name that lasts, and draws those that a state can reach.
pub struct Environments<E> {
    /// The letter that names start with.
    letter: char,
    address: fn(&E) -> Option<*const ()>,
    draw: Rc<Draw<E>>,
    numbers: HashMap<*const (), usize>,
    /// By number. While one is kept here, no other can get its address.
    kept: Vec<E>,
    /// Those that the present picture has named, in that order.
    named: Vec<usize>,
}

impl<E: Clone> Environments<E> {
    /// `address` tells environments apart, and is `None` for the empty one. `draw` makes a panel.
    pub fn new(
        letter: char,
        address: fn(&E) -> Option<*const ()>,
        draw: impl Fn(&mut Self, &E) -> Panel + 'static,
    ) -> Self {
        let (numbers, kept, named) = Default::default();
        Environments { letter, address, draw: Rc::new(draw), numbers, kept, named }
    }

    /// The name by which a slot points at `env`.
    pub fn name(&mut self, env: &E) -> String {
        let Some(address) = (self.address)(env) else { return "∅".to_owned() };
        let number = *self.numbers.entry(address).or_insert(self.kept.len());
        if number == self.kept.len() {
            self.kept.push(env.clone());
        }
        if !self.named.contains(&number) {
            self.named.push(number);
        }
        format!("{}{}", self.letter, number + 1)
    }

    /// The panel of `env`.
    pub fn panel(&mut self, env: &E) -> Panel {
        let name = self.name(env);
        Panel { name, ..self.draw.clone()(self, env) }
    }

    /// Ends a picture that has `panels`: gives the other environments that they lead to.
    pub fn others(&mut self, panels: &[Panel]) -> Vec<Panel> {
        let (mut others, mut next) = (Vec::new(), 0);
        // Drawing one may name more.
        while let Some(&number) = self.named.get(next).filter(|_| others.len() < MAX_OTHERS) {
            let panel = self.panel(&self.kept[number].clone());
            if panels.iter().all(|drawn| drawn.name != panel.name) {
                others.push(Panel { title: String::new(), ..panel });
            }
            next += 1;
        }
        self.named.clear();
        others
    }
}

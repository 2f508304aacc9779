//! Moving values down a stack, and between stacks. These are given, and the handout explains them.
//!
//! Stacks are written with their top on the right.

use pfx::syntax::Op;

use crate::compile::emitter::{Emitter, Slot};

/// Leaves the present stack for a saved one, which is on top.
pub const RESTORE: [Op; 2] = [Op::Unpack, Op::Unpack];

/// The same, but pushes the stack that was left, saved in its turn.
const EXCHANGE: [Op; 3] = [Op::Switch, Op::Swap, Op::Switch];

/// `v₁ … vₙ` to one sequence. `exec pop` turns that back into the values.
///
/// `append` also adds a `swap pop` for each value, so the sequence pushes zeros for those to remove.
pub fn bundle(out: &mut Emitter, n: usize) {
    out.quote(0, |out| (0..=n).for_each(|_| out.push(0)));
    (0..n).for_each(|_| out.ops(&[Op::Swap, Op::Append]));
}

/// Removes the `drop` values that lie below the `keep` top ones.
pub fn slide(out: &mut Emitter, keep: usize, drop: usize) {
    if drop > 0 {
        bundle(out, keep);
        (0..drop).for_each(|_| out.ops(&[Op::Swap, Op::Pop]));
        out.ops(&[Op::Exec, Op::Pop]);
        out.height += keep;
    }
}

/// Runs the sequence in `slot`. No code may follow.
pub fn jump(out: &mut Emitter, slot: Slot) {
    out.copy(slot);
    out.op(Op::Exec);
}

/// `S Q` to `S saved`, where `saved` stands for the stack `S Q`: it is a stack with just that in it.
pub fn save(out: &mut Emitter) {
    out.op(Op::Pack);
    out.copy(out.top());
    out.ops(&[Op::Switch, Op::Swap, Op::Pop]);
}

/// Pops an integer, does `change`, and pushes the integer on whatever stack that has led to.
///
/// No value survives a change of stack, but pending code does. So this takes the integer apart,
/// one binary digit for each level of a recursion, and the returns put it together again.
pub fn carry(out: &mut Emitter, change: &[Op]) {
    let height = out.height;
    let (number, itself) = (Slot(0), Slot(1));
    let last_digit = |out: &mut Emitter| {
        out.push(2);
        out.copy(number);
        out.op(Op::Rem);
    };
    out.quote(2, |out| {
        out.quote(2, |out| {
            out.ops(&[Op::Pop, Op::Pop]);
            out.ops(change);
            out.push(0);
        });
        [0, 1, -1]
            .into_iter()
            .for_each(|digit| out.quote(2, |out| carry_digit(out, itself, digit)));
        // Division truncates, so the digits of a negative number are −1.
        last_digit(out);
        out.push(-1);
        out.ops(&[Op::Add, Op::Sel]);
        last_digit(out);
        out.op(Op::Sel);
        out.copy(number);
        out.ops(&[Op::Sel, Op::Exec]);
    });
    jump(out, out.top());
    out.height = height;
}

/// On `n itself`: carries `n / 2`, and then makes that `2 × (n / 2) + digit`.
fn carry_digit(out: &mut Emitter, itself: Slot, digit: i64) {
    out.op(Op::Swap);
    out.push(2);
    out.ops(&[Op::Swap, Op::Div, Op::Swap]);
    jump(out, itself);
    out.push(2);
    out.op(Op::Mul);
    out.push(digit);
    out.op(Op::Add);
}

/// Suspends this thread, which has the sequence `RESUME` on top, and sends the integer in `number`
/// to the thread in `partner`. When it is answered, `RESUME` runs on `RESUME answer W′`. No code may
/// follow.
pub fn send(out: &mut Emitter, number: Slot, partner: Slot) {
    out.copy(number);
    out.copy(partner);
    hand_over(out);
}

/// On `RESUME n W`.
fn hand_over(out: &mut Emitter) {
    let [resume, _, _] = out.tops();
    out.op(Op::Swap);
    carry(out, &EXCHANGE);
    out.op(Op::Swap);
    jump(out, resume);
}

/// Pushes a `RESUME` that answers every number with the same number, for ever.
pub fn push_echo(out: &mut Emitter) {
    out.quote(3, hand_over);
}

/// Pushes the `W` of a thread without a partner: one that only echoes.
pub fn nobody(out: &mut Emitter) {
    push_echo(out);
    save(out);
}

//! Just enough of an executor for futures that wait only for simulated parts.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Runs a future to its end. Simulated parts move the virtual clock themselves, so this never
/// sleeps.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Some(output) = drop_after(usize::MAX, future.as_mut()) {
            return output;
        }
    }
}

/// Polls a future at most `polls` times and then drops it. Returns its output if it finished.
///
/// Counting `polls` up from 1 drops a future at each of its awaits in turn.
pub fn drop_after<F: Future>(polls: usize, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// Does `operation` between two yields.
pub(crate) async fn between_yields<T>(operation: impl FnOnce() -> T) -> T {
    yield_once().await;
    let result = operation();
    yield_once().await;
    result
}

fn yield_once() -> impl Future<Output = ()> {
    let mut yielded = false;
    poll_fn(move |context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
}

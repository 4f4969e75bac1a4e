//! An allocator that counts each thread's bytes, and can refuse one of its large requests, or all
//! of those beyond a ceiling.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// The least size of a request that the library must be able to do without.
pub const LARGE: usize = 4096;
/// The size of the untouched block with which the library tests that some memory is left.
const HEADROOM: usize = 32_000;

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
    /// The part of that which is headroom.
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
    static REQUESTS: Cell<usize> = const { Cell::new(0) };
    static REFUSED: Cell<Option<usize>> = const { Cell::new(None) };
    static CEILING: Cell<Option<isize>> = const { Cell::new(None) };
    static OVERDRAWN: Cell<bool> = const { Cell::new(false) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn held(size: usize) -> isize {
    if size == HEADROOM { size as isize } else { 0 }
}

/// Grows a block from `old` to `new` bytes with `allocate`, unless it is this request's turn to fail.
fn request(old: usize, new: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    if new > old && CEILING.get().is_some_and(|ceiling| LIVE.get() + (new - old) as isize > ceiling) {
        // What is asked for beside the headroom is an array, which may fail whatever its size.
        if new >= LARGE || HELD.get() > 0 {
            return std::ptr::null_mut();
        }
        OVERDRAWN.set(true);
    }
    let is_large = new >= LARGE && new > old && new != HEADROOM;
    if is_large && REFUSED.get() == Some(REQUESTS.replace(REQUESTS.get() + 1)) {
        return std::ptr::null_mut();
    }
    let block = allocate();
    if !block.is_null() {
        HELD.set(HELD.get() + held(new) - held(old));
        LIVE.set(LIVE.get() + new as isize - old as isize);
        PEAK.set(PEAK.get().max(LIVE.get() - HELD.get()));
    }
    block
}

// SAFETY: every block comes from the system allocator and goes back to it, with the same layout.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        request(0, layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        request(layout.size(), size, || unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        LIVE.set(LIVE.get() - layout.size() as isize);
        HELD.set(HELD.get() - held(layout.size()));
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

/// The bytes that this thread has allocated and not freed.
pub fn live() -> isize {
    LIVE.get()
}

/// The most that [`live`] has been since this was last called.
pub fn take_peak() -> isize {
    PEAK.replace(LIVE.get())
}

/// Runs `work`, refusing its large request of this number, and says how many it made.
pub fn refusing<T>(number: usize, work: impl FnOnce() -> T) -> (T, usize) {
    REQUESTS.set(0);
    REFUSED.set(Some(number));
    let outcome = work();
    REFUSED.set(None);
    (outcome, REQUESTS.get())
}

/// Runs `work` with only this many more bytes to be had, and says whether a small request went beyond
/// them. That one is granted, since to refuse it might abort the test.
pub fn within<T>(bytes: usize, work: impl FnOnce() -> T) -> (T, bool) {
    CEILING.set(Some(LIVE.get() + bytes as isize));
    let outcome = work();
    CEILING.set(None);
    (outcome, OVERDRAWN.take())
}

/// Runs the test's own arithmetic, whose requests are neither refused nor counted.
pub fn aside<T>(work: impl FnOnce() -> T) -> T {
    let (refused, requests, peak) = (REFUSED.take(), REQUESTS.get(), PEAK.get());
    let (ceiling, before) = (CEILING.take(), LIVE.get());
    let outcome = work();
    CEILING.set(ceiling.map(|ceiling| ceiling + (LIVE.get() - before).max(0)));
    REFUSED.set(refused);
    REQUESTS.set(requests);
    PEAK.set(peak);
    outcome
}

//! Words, presentations and black-box groups.

//! Constructive recognition.

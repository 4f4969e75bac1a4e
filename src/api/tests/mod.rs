mod actions;
mod generators;
mod layers;
mod normal;

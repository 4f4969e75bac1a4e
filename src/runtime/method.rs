//! The named ways of finding a group's order.

/// Declares [`Method`] with each variant's number and name in one place.
macro_rules! methods {
    ($($(#[$doc:meta])+ $variant:ident = $number:literal, $name:literal;)+) => {
        /// A way to find and prove the order of a group. The numbers never change.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$doc])+ $variant = $number,)+
        }

        impl Method {
            /// Every method, in the order of their numbers.
            pub const ALL: &'static [Method] = &[$(Method::$variant),+];

            /// The method's name, in lower case with hyphens.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Method::$variant => $name,)+
                }
            }
        }
    };
}

methods! {
    /// Let the library choose by looking at the group.
    Auto = 0, "auto";
    /// The order came with the group: from the caller, or from the computation that made it.
    KnownOrder = 1, "known-order";
    /// Sift every Schreier generator (Seress, 4.2).
    SchreierSims = 2, "schreier-sims";
    /// Random Schreier-Sims, then Sims's Verify with block refinement (Seress, 8.2).
    Verify = 3, "verify";
    /// Random Schreier-Sims, then coset enumeration (Seress, 8.1).
    ToddCoxeter = 4, "todd-coxeter";
    /// The nearly linear construction for small bases (Seress, 4.5). With an error bound of 0, a
    /// proof follows it.
    NearlyLinear = 5, "nearly-linear";
    /// A chain that reaches an upper bound read from orbits, blocks, signs and diagonals.
    UpperBound = 6, "upper-bound";
    /// Sims's method for solvable groups (Seress, 7.1).
    Solvable = 7, "solvable";
    /// The test for regular groups, through the centraliser (Seress, 6.1.2).
    Regular = 8, "regular";
    /// An alternating or symmetric group in its natural action, by Jordan's theorem (Seress, 10.2).
    Giant = 9, "giant";
    /// A group that acts on subsets or in product action, through its natural action.
    Cameron = 10, "cameron";
    /// Generators with disjoint supports, factor by factor.
    DisjointSupports = 11, "disjoint-supports";
    /// Linear algebra over GF(p) for an elementary abelian bottom layer.
    ElementaryAbelian = 12, "elementary-abelian";
    /// Primitive orbits first (Sarawagi, Cooperman and Finkelstein).
    PrimitiveOrbits = 13, "primitive-orbits";
    /// Schreier generators as words, tested on the base of an overgroup (Seress, 5.2).
    InheritedBase = 14, "inherited-base";
    /// The data structure for p-groups and nilpotent groups on a structure forest (Rákóczi, V).
    PGroupForest = 15, "p-group-forest";
    /// The data structure for solvable groups on a structure forest (Rákóczi, IX).
    SolvableForest = 16, "solvable-forest";
    /// A presentation assembled from recognised composition factors (Kantor and Seress).
    LasVegas = 17, "las-vegas";
    /// Jerrum's labelled branchings (Seress, 10.1).
    LabelledBranching = 18, "labelled-branching";
    /// The randomised construction for large bases (Seress, 10.3).
    LargeBase = 19, "large-base";
    /// A normal series along orbits and blocks, whose layers are subspaces and products of simple groups.
    Layers = 20, "layers";
    /// A classical group on its singular points, or an affine group, by the coordinates of the points.
    Coordinates = 21, "coordinates";
    /// The faster construction for small bases (Babai, Cooperman, Finkelstein and Seress, 6). With an error bound
    /// of 0, a proof follows it.
    ShortTrees = 22, "short-trees";
    /// Schreier generators that are reduced and never sifted, for a group that is primitive on each orbit
    /// (Sarawagi, Cooperman and Finkelstein, 3).
    ReducedGenerators = 23, "reduced-generators";
}

impl std::fmt::Display for Method {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.name())
    }
}

//! The thresholds that a group small enough for brute force never passes. They are settings of a run,
//! so that tests can reach the code behind them. None changes an answer.

/// Where the searches change from one way of working to another.
#[derive(Clone, Copy)]
pub struct Tuning {
    /// The least degree at which a group whose generators fall apart answers factor by factor. Below it
    /// points fit a byte, and a chain of the whole group takes milliseconds.
    pub least_degree_to_divide: usize,
    /// The length of a chain at which a group is taken apart into layers instead, unless it is primitive. Below
    /// `least_degree_to_divide` it is a few times as much.
    pub least_base_for_layers: usize,
    /// The least degree at which coordinates are looked for. Below it a chain takes about as long, and answers more.
    /// The `methods` benchmark times both.
    pub least_degree_for_coordinates: usize,
    /// The fewest images, in all the generators of a sparse group, that are not written out for its analysis.
    pub least_images_to_condense: usize,
    /// The largest dimension of a module of translations that is closed from a dense vector.
    pub most_dense_dimension: usize,
    /// The shortest base for which a group is split into direct factors before a search.
    pub least_base_to_split: usize,
    /// The logarithm to base 2 of the largest index at which double cosets are found by listing
    /// cosets, with no subgroup in between.
    pub most_listed_index_bits: f64,
    /// Multiplies the estimated cost of a base change, which a node of a search must waste before
    /// it prunes by the symmetries of its target.
    pub base_change_price: f64,
    /// The work that the first strategy of a search may waste. `None` stands for about the cost of
    /// starting again.
    pub first_budget: Option<u64>,
    /// Whether a search starts with a random strategy, and not with the cheapest.
    pub random_first_strategy: bool,
    /// The shortest orbit on which the methods for regular and nearly regular groups are tried. It is an
    /// estimate of where a product stops being a few vector instructions.
    pub least_long_orbit: usize,
    /// A step of Verify deduces checks from others if they would cost more than this many on all points. The deductions
    /// cost about five.
    pub least_checks_to_deduce: usize,
    /// A search by base images gives up after this many nodes for each point. Partition backtrack was
    /// measured to cost about as much, on dihedral and Frobenius groups and on Sym(n) on tuples.
    pub nodes_per_point: usize,
    /// The rounds of the random search for a normal subgroup of a primitive group, before the search that cannot
    /// miss. The `normal-subgroups` benchmark depends on it.
    pub normal_subgroup_rounds: usize,
}

impl Tuning {
    /// The values of every call. The `search` benchmark has a row that depends on each: the direct
    /// product on the first, the double cosets on the second, and the hard searches on the next three.
    pub const SHIPPED: Tuning = Tuning {
        least_degree_to_divide: 257,
        least_base_for_layers: 16,
        least_degree_for_coordinates: 1000,
        least_images_to_condense: 1 << 19,
        most_dense_dimension: 24,
        least_base_to_split: 12,
        most_listed_index_bits: 13.0,
        base_change_price: 1.0,
        first_budget: None,
        random_first_strategy: false,
        least_long_orbit: 256,
        least_checks_to_deduce: 10,
        nodes_per_point: 32,
        normal_subgroup_rounds: 4,
    };

    /// Values under which small groups split, prune and restart as large ones do.
    #[cfg(test)]
    pub const EAGER: Tuning = Tuning {
        least_degree_to_divide: 7,
        least_base_for_layers: 2,
        least_degree_for_coordinates: 8,
        least_images_to_condense: 0,
        most_dense_dimension: 0,
        least_base_to_split: 3,
        most_listed_index_bits: 2.0,
        base_change_price: 0.0,
        first_budget: Some(16),
        random_first_strategy: true,
        least_long_orbit: 10,
        least_checks_to_deduce: 0,
        nodes_per_point: 1,
        normal_subgroup_rounds: 0,
    };
}

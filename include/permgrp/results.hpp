// What a group's methods return: chains, homomorphisms, series, sequences and recognitions.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_RESULTS_HPP
#define PERMGRP_RESULTS_HPP

#include "group.hpp"

namespace permgrp {

/// A direct product of `copies` simple groups.
struct SimpleType {
    permgrp_simple_family family;
    uint32_t parameter, field_size, copies;
};

/// An elementary abelian factor, with a matrix on row vectors for each generator of the group.
struct Module {
    uint32_t prime;
    Perms basis;
    std::vector<Cells> matrices;
};

/// A proven stabiliser chain.
class StabilizerChain : public Handle<permgrp_chain, permgrp_chain_free> {
public:
    StabilizerChain(Handle handle, size_t degree) : Handle(std::move(handle)), degree_(degree) {}
    PERMGRP_GET(Points, chain, base)
    PERMGRP_ENTRY(Points, chain, basic_orbit)
    PERMGRP_OF_INDEX(Perms, chain, strong_generators)
    PERMGRP_OF_INDEX(Group, chain, stabilizer)
    Perm transversal(size_t level, uint32_t point, PERMGRP_CONTEXT) const {
        return detail::written(degree_, permgrp_chain_transversal, context.get(), get(), level, point, degree_);
    }

private:
    size_t degree_;
};

/// A homomorphism onto a permutation group.
class Homomorphism : public Handle<permgrp_homomorphism, permgrp_homomorphism_free> {
public:
    using Handle::Handle;
    PERMGRP_GET(Group, homomorphism, source)
    PERMGRP_GET(Group, homomorphism, image)
    PERMGRP_PLAIN(Group, homomorphism, kernel)
    PERMGRP_TO_PERM(homomorphism, image_of, image().degree())
    PERMGRP_TO_PERM(homomorphism, preimage_of, source().degree())
    PERMGRP_OF_GROUP(Group, homomorphism, image_of_subgroup)
    PERMGRP_OF_GROUP(Group, homomorphism, preimage_of_subgroup)
};

/// A descending series of subgroups. Factor i is term i over term i + 1.
class Series : public Handle<permgrp_series, permgrp_series_free> {
public:
    using Handle::Handle;
    size_t size() const { return permgrp_series_len(get()); }
    std::vector<Group> terms() const { return detail::each(size(), [&](size_t i) { return term(i); }); }
    PERMGRP_ENTRY(Group, series, term)
    PERMGRP_ENTRY(std::string, series, factor_name)
    PERMGRP_OF_INDEX(Homomorphism, series, factor_action)
    SimpleType factor_type(size_t i) const {
        SimpleType type{};
        detail::check(
            permgrp_series_factor_type(get(), i, &type.family, &type.parameter, &type.field_size, &type.copies));
        return type;
    }
    Module factor_module(size_t i, PERMGRP_CONTEXT) const {
        using Owner = permgrp::Handle<permgrp_module, permgrp_module_free>;
        Owner factor = detail::get<Owner>(permgrp_series_factor_module, context.get(), get(), i);
        size_t d = permgrp_module_dimension(factor.get());
        Cells flat = detail::rows(detail::get<Points>(permgrp_module_matrices, factor.get()), d * d);
        return {permgrp_module_prime(factor.get()), detail::get<Perms>(permgrp_module_basis, factor.get()),
                detail::each(flat.size(), [&](size_t k) { return detail::rows(flat[k], d); })};
    }
};

/// A polycyclic generating sequence of a solvable group.
class PolycyclicSequence : public Handle<permgrp_polycyclic_sequence, permgrp_polycyclic_sequence_free> {
public:
    using Handle::Handle;
    size_t size() const { return permgrp_polycyclic_sequence_len(get()); }
    PERMGRP_GET(Perms, polycyclic_sequence, generators)
    PERMGRP_GET(Points, polycyclic_sequence, relative_orders)
    PERMGRP_GET(Points, polycyclic_sequence, layer_sizes)
    PERMGRP_PLAIN(Series, polycyclic_sequence, series)
    PERMGRP_OF_POINTS(Points, polycyclic_sequence, exponents)
    PERMGRP_TO_PERM(polycyclic_sequence, element, permgrp_polycyclic_sequence_degree(get()))
    PERMGRP_OF_INDEX(Points, polycyclic_sequence, power_relation)
    Points conjugate_relation(size_t i, size_t j, PERMGRP_CONTEXT) const {
        return detail::get<Points>(permgrp_polycyclic_sequence_conjugate_relation, context.get(), get(), i, j);
    }
};

/// An isomorphism from a composition factor to its standard copy. A matrix is its rows in turn.
class Recognition : public Handle<permgrp_recognition, permgrp_recognition_free> {
public:
    using Handle::Handle;
    SimpleType type() const {
        SimpleType type{PERMGRP_SIMPLE_CYCLIC, 0, 0, 1};
        detail::check(permgrp_recognition_type(get(), &type.family, &type.parameter, &type.field_size));
        return type;
    }
    PERMGRP_GET(Group, recognition, source)
    PERMGRP_GET(Group, recognition, standard_copy)
    PERMGRP_GET(Perms, recognition, standard_generators)
    PERMGRP_PLAIN(Program, recognition, relators)
    PERMGRP_TO_PERM(recognition, image_of, standard_copy().degree())
    PERMGRP_TO_PERM(recognition, preimage_of, source().degree())
    PERMGRP_OF_POINTS(Points, recognition, matrix_of)
    PERMGRP_TO_PERM(recognition, preimage_of_matrix, source().degree())
};

} // namespace permgrp

#endif

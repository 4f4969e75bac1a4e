// Matrix groups and their actions.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_MATRICES_HPP
#define PERMGRP_MATRICES_HPP

#include "group.hpp"

namespace permgrp {

/// The entries of a vector, or of matrices row after row.
using Entries = std::vector<int64_t>;

/// A group of invertible matrices, which act on row vectors from the right.
class MatrixGroup : public MatrixGroupMethods {
public:
    using MatrixGroupMethods::MatrixGroupMethods;
    MatrixGroup(const Ring &ring, size_t dimension, const std::vector<Entries> &generators, PERMGRP_CONTEXT)
        : MatrixGroup(made(ring, dimension, generators, context)) {}

    bool contains(const Entries &matrix, PERMGRP_CONTEXT) const {
        return detail::get<bool>(permgrp_matrix_group_contains, context.get(), get(), matrix.data(), matrix.size());
    }
    /// The seeds follow one another. With none, these give the action on all the objects.
    inline MatrixAction action_on_vectors(const Entries &seeds = {}, PERMGRP_CONTEXT) const;
    inline MatrixAction action_on_points(const Entries &seeds = {}, PERMGRP_CONTEXT) const;
    inline MatrixAction action_on_subspaces(size_t dimension, const Entries &seeds = {}, PERMGRP_CONTEXT) const;

private:
    static MatrixGroup made(const Ring &ring, size_t dimension, const std::vector<Entries> &matrices,
                            const Context &context) {
        Entries all;
        for (const Entries &matrix : matrices) {
            if (matrix.size() != dimension * dimension)
                throw Error(PERMGRP_INVALID_ARGUMENT, "generators: one of them is no matrix of this dimension");
            all.insert(all.end(), matrix.begin(), matrix.end());
        }
        return detail::get<MatrixGroup>(permgrp_matrix_group_new, context.get(), ring.get(), dimension, all.data(),
                                        all.size());
    }
};

/// An action of a matrix group as a permutation group, with the maps in both directions.
class MatrixAction : public MatrixActionMethods {
public:
    using MatrixActionMethods::MatrixActionMethods;
    std::optional<Perm> image_of(const Entries &matrix, PERMGRP_CONTEXT) const {
        return permutation(permgrp_matrix_action_image_of, matrix, context);
    }
    std::optional<Perm> permutation_of(const Entries &matrix, PERMGRP_CONTEXT) const {
        return permutation(permgrp_matrix_action_permutation_of, matrix, context);
    }
    Entries matrix_of(const Perm &element, PERMGRP_CONTEXT) const {
        Entries matrix(source().dimension() * source().dimension());
        detail::check(permgrp_matrix_action_matrix_of(context.get(), get(), element.data(), element.size(),
                                                      matrix.size(), matrix.data()));
        return matrix;
    }
    Entries object(uint32_t point, PERMGRP_CONTEXT) const {
        size_t length = 0;
        detail::check(permgrp_matrix_action_object_length(get(), point, &length));
        Entries entries(length);
        detail::check(permgrp_matrix_action_object(context.get(), get(), point, length, entries.data()));
        return entries;
    }
    std::optional<uint32_t> point_of(const Entries &entries, PERMGRP_CONTEXT) const {
        uint32_t point = 0;
        bool found = false;
        permgrp_status status =
            permgrp_matrix_action_point_of(context.get(), get(), entries.data(), entries.size(), &point, &found);
        return detail::finish(status, found, [&] { return point; });
    }

private:
    std::optional<Perm> permutation(decltype(permgrp_matrix_action_image_of) *function, const Entries &matrix,
                                    const Context &context) const {
        Perm perm(image().degree());
        bool found = false;
        permgrp_status status =
            function(context.get(), get(), matrix.data(), matrix.size(), perm.size(), perm.data(), &found);
        return detail::finish(status, found, [&] { return std::move(perm); });
    }
};

inline MatrixAction MatrixGroup::action_on_vectors(const Entries &seeds, const Context &context) const {
    return detail::get<MatrixAction>(permgrp_matrix_group_action_on_vectors, context.get(), get(), seeds.data(),
                                     seeds.size());
}
inline MatrixAction MatrixGroup::action_on_points(const Entries &seeds, const Context &context) const {
    return detail::get<MatrixAction>(permgrp_matrix_group_action_on_points, context.get(), get(), seeds.data(),
                                     seeds.size());
}
inline MatrixAction MatrixGroup::action_on_subspaces(size_t dimension, const Entries &seeds,
                                                     const Context &context) const {
    return detail::get<MatrixAction>(permgrp_matrix_group_action_on_subspaces, context.get(), get(), dimension,
                                     seeds.data(), seeds.size());
}

} // namespace permgrp

#endif

// Permutations that are given by the points they move.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_SPARSE_HPP
#define PERMGRP_SPARSE_HPP

#include "declarations.hpp"

namespace permgrp {

/// An immutable list of permutations that holds only the points they move.
class SparsePerms : public SparsePermsMethods {
public:
    using SparsePermsMethods::SparsePermsMethods;
    /// A permutation as points, each with its image.
    using Pairs = std::vector<std::pair<uint32_t, uint32_t>>;

    /// The permutations with these disjoint cycles.
    static SparsePerms from_cycles(const std::vector<Cells> &perms, PERMGRP_CONTEXT) {
        Points points, lengths, counts;
        for (const Cells &cycles : perms) {
            counts.push_back(static_cast<uint32_t>(cycles.size()));
            for (const Points &cycle : cycles) {
                lengths.push_back(static_cast<uint32_t>(cycle.size()));
                points.insert(points.end(), cycle.begin(), cycle.end());
            }
        }
        return detail::get<SparsePerms>(permgrp_sparse_from_cycles, context.get(), points.data(), points.size(),
                                        lengths.data(), lengths.size(), counts.data(), counts.size());
    }
    /// The permutations that map points to these images, and fix all others.
    static SparsePerms from_pairs(const std::vector<Pairs> &perms, PERMGRP_CONTEXT) {
        Points flat, counts;
        for (const Pairs &pairs : perms) {
            counts.push_back(static_cast<uint32_t>(pairs.size()));
            for (const auto &[point, image] : pairs) flat.insert(flat.end(), {point, image});
        }
        return detail::get<SparsePerms>(permgrp_sparse_from_pairs, context.get(), flat.data(), flat.size() / 2,
                                        counts.data(), counts.size());
    }

    /// For each permutation, its cycles of more than one point.
    std::vector<Cells> cycles(PERMGRP_CONTEXT) const {
        permgrp_points *raw[3] = {};
        permgrp_status status = permgrp_sparse_cycles(context.get(), get(), &raw[0], &raw[1], &raw[2]);
        return detail::finish(status, [&] {
            List points(raw[0]), lengths(raw[1]), counts(raw[2]);
            const uint32_t *point = data(points), *length = data(lengths);
            return detail::each(size(), [&](size_t k) {
                Cells own(data(counts)[k]);
                for (Points &cycle : own) {
                    cycle.assign(point, point + *length);
                    point += *length++;
                }
                return own;
            });
        });
    }
    /// For each permutation, the points that it moves, ascending, with their images.
    std::vector<Pairs> pairs(PERMGRP_CONTEXT) const {
        permgrp_points *raw[2] = {};
        permgrp_status status = permgrp_sparse_pairs(context.get(), get(), &raw[0], &raw[1]);
        return detail::finish(status, [&] {
            List flat(raw[0]), counts(raw[1]);
            const uint32_t *next = data(flat);
            return detail::each(size(), [&](size_t k) {
                Pairs own(data(counts)[k]);
                for (auto &pair : own) {
                    pair = {next[0], next[1]};
                    next += 2;
                }
                return own;
            });
        });
    }

private:
    using List = permgrp::Handle<permgrp_points, permgrp_points_free>;
    static const uint32_t *data(const List &list) { return permgrp_points_data(list.get()); }
};

} // namespace permgrp

#endif

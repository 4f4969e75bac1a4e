// Permutation groups.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_GROUP_HPP
#define PERMGRP_GROUP_HPP

#include "values.hpp"
#include "words.hpp"

namespace permgrp {

/// A conjugacy class, a double coset or an orbit of sets.
struct Orbit {
    Points representative;
    Integer size;
};

/// The elements of a group, by rank, as a range for one pass.
class Elements {
    using Walk = Handle<permgrp_elements, permgrp_elements_free>;

public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Perm;
        using difference_type = std::ptrdiff_t;
        using pointer = const Perm *;
        using reference = const Perm &;

        iterator() = default;
        explicit iterator(const Elements *range) : range_(range) { ++*this; }
        reference operator*() const { return *current_; }
        pointer operator->() const { return &*current_; }
        iterator &operator++() {
            size_t n = range_->degree_;
            current_ = detail::found(n, permgrp_elements_next, range_->context_.get(), range_->walk_.get(), n);
            return *this;
        }
        iterator operator++(int) { return std::exchange(*this, ++iterator(*this)); }
        bool operator==(const iterator &other) const { return current_ == other.current_; }
        bool operator!=(const iterator &other) const { return !(*this == other); }

    private:
        const Elements *range_ = nullptr;
        std::optional<Perm> current_;
    };

    Elements(const permgrp_group *group, const Context &context)
        : walk_(detail::get<Walk>(permgrp_group_elements, context.get(), group)), context_(context),
          degree_(permgrp_group_degree(group)) {}
    iterator begin() const { return iterator(this); }
    iterator end() const { return {}; }

private:
    Walk walk_;
    Context context_;
    size_t degree_;
};

/// An immutable permutation group.
class Group : public GroupMethods {
public:
    using GroupMethods::GroupMethods;
    using Holds = std::function<bool(const Perm &)>;
    using MayHold = std::function<bool(const Points &points, const Points &images)>;

    /// The group of these permutations, on at least `degree` points.
    static Group of(const Perms &generators, size_t degree = 0, PERMGRP_CONTEXT) {
        detail::Flat flat(generators, degree);
        return detail::get<Group>(permgrp_group_new, context.get(), flat[0], flat.degree, flat.count);
    }
    static Reading<Group> read(std::string_view text, permgrp_format format = PERMGRP_FORMAT_AUTO,
                               int32_t first_point = -1, PERMGRP_CONTEXT) {
        return detail::read<Group, permgrp_group>(permgrp_group_read, context, text, format, first_point);
    }
    static Group from_strong_generators(const Points &base, const Perms &generators, size_t degree = 0,
                                        PERMGRP_CONTEXT) {
        detail::Flat flat(generators, degree);
        return detail::get<Group>(permgrp_group_from_strong_generators, context.get(), base.data(), base.size(),
                                  flat[0], flat.degree, flat.count);
    }

    Elements elements(PERMGRP_CONTEXT) const { return Elements(get(), context); }

    std::vector<bool> contains_each(const Perms &perms, PERMGRP_CONTEXT) const {
        detail::Flat flat(perms);
        auto answers = std::make_unique<bool[]>(flat.count);
        detail::check(
            permgrp_group_contains_each(context.get(), get(), flat[0], flat.degree, flat.count, answers.get()));
        return std::vector<bool>(answers.get(), answers.get() + flat.count);
    }
    template <class R = StabilizerChain> R stabilizer_chain(const Points &prefix = {}, PERMGRP_CONTEXT) const {
        using Owner = permgrp::Handle<permgrp_chain, permgrp_chain_free>;
        auto chain = detail::get<Owner>(permgrp_group_stabilizer_chain, context.get(), get(), prefix.data(),
                                        prefix.size());
        return {chain, degree()};
    }
    /// The action on the cells of an invariant partition, numbered by their least points.
    template <class R = Homomorphism> R block_action(const Cells &blocks, PERMGRP_CONTEXT) const {
        auto partition = detail::partition_of(blocks, degree(), context.get(), "blocks");
        return detail::get<R>(permgrp_group_block_action, context.get(), get(), partition.get());
    }
    /// The images of a tuple, and the action on them.
    template <class R = Homomorphism> std::pair<Cells, R> tuple_action(const Points &points, PERMGRP_CONTEXT) const {
        return action_on<R>(permgrp_group_tuple_action, points, context);
    }
    template <class R = Homomorphism> std::pair<Cells, R> set_action(Points points, PERMGRP_CONTEXT) const {
        std::sort(points.begin(), points.end());
        points.erase(std::unique(points.begin(), points.end()), points.end());
        return action_on<R>(permgrp_group_set_action, points, context);
    }
    /// Each prime with its Sylow subgroup.
    std::vector<std::pair<uint32_t, Group>> sylow_system(PERMGRP_CONTEXT) const {
        SylowSystemHandle all = sylow_system_handle(context);
        return detail::each(all.size(), [&](size_t i) { return all.subgroup(i); });
    }
    std::optional<Perm> conjugating_element(const Perm &a, const Perm &b, PERMGRP_CONTEXT) const {
        detail::Flat flat({a, b}, degree());
        return detail::found(flat.degree, permgrp_group_conjugating_element, context.get(), get(), flat[0], flat[1],
                             flat.degree);
    }
    std::optional<Perm> coset_intersection(const Perm &a, const Group &other, const Perm &b, PERMGRP_CONTEXT) const {
        detail::Flat flat({a, b}, std::max(degree(), other.degree()));
        return detail::found(flat.degree, permgrp_group_coset_intersection, context.get(), get(), flat[0], other.get(),
                             flat[1], flat.degree);
    }
    Group find_subgroup(Holds holds, MayHold may_hold = {}, PERMGRP_CONTEXT) const {
        Property property{std::move(holds), std::move(may_hold)};
        return detail::get<Group>(permgrp_group_find_subgroup, context.get(), get(), &Property::whole, &Property::part,
                                  &property);
    }
    std::optional<Perm> find_element(Holds holds, MayHold may_hold = {}, PERMGRP_CONTEXT) const {
        Property property{std::move(holds), std::move(may_hold)};
        return detail::found(degree(), permgrp_group_find_element, context.get(), get(), &Property::whole,
                             &Property::part, &property);
    }
    Perm coset_representative(const Perm &element, PERMGRP_CONTEXT) const {
        Perm x = detail::padded(element, degree());
        return detail::written(x.size(), permgrp_group_coset_representative, context.get(), get(), x.data(), x.size());
    }
    std::vector<Orbit> conjugacy_classes(PERMGRP_CONTEXT) const {
        return represented(conjugacy_classes_handle(context), permgrp_classes_representative, context);
    }
    std::vector<Orbit> double_cosets(const Group &left, const Group &right, PERMGRP_CONTEXT) const {
        return represented(double_cosets_handle(left, right, context), permgrp_double_cosets_representative, context);
    }
    std::vector<Orbit> set_orbits(size_t size, PERMGRP_CONTEXT) const {
        SetOrbitsHandle all = set_orbits_handle(size, context);
        return detail::each(all.size(), [&](size_t i) { return Orbit{all.representative(i), all.size(i)}; });
    }

private:
    struct Property {
        Holds holds;
        MayHold may_hold;
        static bool whole(void *data, const uint32_t *images, size_t degree) {
            const Holds &test = static_cast<Property *>(data)->holds;
            return detail::guarded(false, [&] { return test(Perm(images, images + degree)); });
        }
        static bool part(void *data, const uint32_t *points, const uint32_t *images, size_t count) {
            const MayHold &test = static_cast<Property *>(data)->may_hold;
            auto ask = [&] { return !test || test({points, points + count}, {images, images + count}); };
            return detail::guarded(false, ask);
        }
    };

    template <class Parts, class F>
    std::vector<Orbit> represented(const Parts &all, F representative, const Context &context) const {
        constexpr size_t bytes_per_poll = 1 << 20;
        size_t bytes = sizeof(Orbit) + degree() * sizeof(uint32_t);
        return detail::each(all.size(), [&](size_t i) {
            if ((i + 1) % (bytes_per_poll / bytes + 1) == 0) context.poll();
            return Orbit{detail::written(degree(), representative, all.get(), i, degree()), all.size(i)};
        });
    }
    template <class R, class F>
    std::pair<Cells, R> action_on(F function, const Points &points, const Context &context) const {
        permgrp_points *orbit = nullptr;
        permgrp_homomorphism *action = nullptr;
        permgrp_status status = function(context.get(), get(), points.data(), points.size(), &orbit, &action);
        auto both = detail::finish(status, [&] {
            return std::pair<Points, R>{detail::adopt<Points>(orbit), detail::adopt<R>(action)};
        });
        return {detail::rows(both.first, points.size()), both.second};
    }
};

} // namespace permgrp

#endif

// permgrp for C++17: a thin wrapper over permgrp.h, with RAII, exceptions and ranges.
// Licence: MIT OR Apache-2.0.
//
// permgrp_group_NAME is Group::NAME, and likewise for the other types; permgrp.h documents each.
// A context comes last and may be left out. Copies of a handle share it, and get() lends it to C.
#ifndef PERMGRP_HPP
#define PERMGRP_HPP

#include <permgrp.h>

#include <algorithm>
#include <array>
#include <exception>
#include <functional>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace permgrp {

using Points = std::vector<uint32_t>;
/// The images of 0, 1 and so on.
using Perm = Points;
using Perms = std::vector<Perm>;
using Cells = std::vector<Points>;
/// Letter k is generator k - 1, and -k its inverse.
using Word = std::vector<int32_t>;

/// A failed call. Every handle is still good.
class Error : public std::runtime_error {
public:
    Error(permgrp_status status, const char *message) : std::runtime_error(message), status_(status) {}
    permgrp_status status() const noexcept { return status_; }

private:
    permgrp_status status_;
};

namespace detail {

// What a callback has thrown. It cannot pass through C, so the running call throws it at its end.
inline thread_local std::exception_ptr pending;

template <class R, class F> R guarded(R fallback, F &&callback) noexcept {
    try {
        return pending ? fallback : callback();
    } catch (...) {
        pending = std::current_exception();
        return fallback;
    }
}

inline void check(permgrp_status status) {
    if (pending) std::rethrow_exception(std::exchange(pending, nullptr));
    if (status != PERMGRP_OK) throw Error(status, permgrp_last_error());
}

} // namespace detail

/// Shared ownership of a C handle.
template <class C, void (*Free)(C *)> class Handle {
public:
    using Raw = C *;
    /// Takes over a handle that C has returned.
    explicit Handle(C *raw) : raw_(raw, Free) {}
    C *get() const noexcept { return raw_.get(); }

private:
    std::shared_ptr<C> raw_;
};

namespace detail {

// Each turns what C has written into a value, and frees it.
template <class R> R adopt(typename R::Raw raw) { return R(raw); }
template <class R> std::enable_if_t<std::is_scalar_v<R>, R> adopt(R raw) { return raw; }

template <class R> R adopt(char *raw) { return std::unique_ptr<char, void (*)(char *)>(raw, permgrp_string_free).get(); }

template <class R> R adopt(permgrp_points *raw) {
    Handle<permgrp_points, permgrp_points_free> owner(raw);
    return R(permgrp_points_data(raw), permgrp_points_data(raw) + permgrp_points_len(raw));
}

template <class R> R adopt(permgrp_word *raw) {
    Handle<permgrp_word, permgrp_word_free> owner(raw);
    return R(permgrp_word_data(raw), permgrp_word_data(raw) + permgrp_word_len(raw));
}

template <class R> R adopt(permgrp_perms *raw) {
    Handle<permgrp_perms, permgrp_perms_free> owner(raw);
    R perms;
    const uint32_t *next = permgrp_perms_data(raw);
    for (size_t degree = permgrp_perms_degree(raw); perms.size() < permgrp_perms_len(raw); next += degree)
        perms.emplace_back(next, next + degree);
    return perms;
}

template <class R> R adopt(permgrp_partition *raw) {
    Handle<permgrp_partition, permgrp_partition_free> owner(raw);
    R cells;
    const uint32_t *points = nullptr;
    for (size_t count = 0; cells.size() < permgrp_partition_len(raw); cells.emplace_back(points, points + count))
        if (permgrp_partition_cell(raw, cells.size(), &points, &count) != PERMGRP_OK) break;
    return cells;
}

/// Calls a function, and gives what it writes last as an R.
template <class R, class... P, class... A> R get(permgrp_status (*function)(P...), const A &...arguments) {
    std::remove_pointer_t<std::tuple_element_t<sizeof...(P) - 1, std::tuple<P...>>> raw{};
    permgrp_status status = function(arguments..., &raw);
    if (status != PERMGRP_OK) check(status);
    R result = adopt<R>(raw);
    check(status);
    return result;
}

/// The permutation of this degree that a function writes last.
template <class F, class... A> Perm written(size_t degree, F function, const A &...arguments) {
    Perm perm(degree);
    check(function(arguments..., perm.data()));
    return perm;
}

/// Likewise, for a function that then says whether there is one.
template <class F, class... A> std::optional<Perm> found(size_t degree, F function, const A &...arguments) {
    Perm perm(degree);
    bool exists = false;
    check(function(arguments..., perm.data(), &exists));
    return exists ? std::optional<Perm>(std::move(perm)) : std::nullopt;
}

template <class F> auto each(size_t count, F entry) {
    std::vector<decltype(entry(count))> entries;
    while (entries.size() < count) entries.push_back(entry(entries.size()));
    return entries;
}

inline Perm padded(Perm perm, size_t degree) {
    while (perm.size() < degree) perm.push_back(static_cast<uint32_t>(perm.size()));
    return perm;
}

/// Permutations one after another, on the largest of their degrees and the one given.
struct Flat {
    size_t degree, count;
    Points images;
    explicit Flat(const Perms &perms, size_t least = 0) : degree(least), count(perms.size()) {
        for (const Perm &perm : perms) degree = std::max(degree, perm.size());
        for (const Perm &perm : perms)
            for (uint32_t image : padded(perm, degree)) images.push_back(image);
    }
    const uint32_t *operator[](size_t i) const { return images.data() + i * degree; }
};

inline Cells rows(const Points &entries, size_t width) {
    auto row = [&](size_t i) { return Points(entries.data() + i * width, entries.data() + (i + 1) * width); };
    return each(width ? entries.size() / width : 1, row);
}

inline Word joined(const std::vector<Word> &words) {
    Word letters;
    for (const Word &word : words) {
        if (std::count(word.begin(), word.end(), 0)) throw Error(PERMGRP_INVALID_ARGUMENT, "a word holds the letter 0");
        letters.insert(letters.end(), word.begin(), word.end());
        letters.push_back(0);
    }
    return letters;
}

} // namespace detail

/// Settings for computations. Copies share them. A callback may throw: the call then does.
class Context {
public:
    permgrp_context *get() const noexcept { return state_ ? state_->handle.get() : nullptr; }

    Context &seed(uint64_t value) { return set(permgrp_context_set_seed, value); }
    Context &threads(size_t value) { return set(permgrp_context_set_threads, value); }
    Context &error_bound(double value) { return set(permgrp_context_set_error_bound, value); }
    Context &memory_limit(size_t bytes) { return set(permgrp_context_set_memory_limit, bytes); }
    Context &degree_limit(size_t value) { return set(permgrp_context_set_degree_limit, value); }
    Context &node_limit(uint64_t value) { return set(permgrp_context_set_node_limit, value); }
    Context &list_limit(size_t value) { return set(permgrp_context_set_list_limit, value); }
    Context &method(permgrp_method value) { return set(permgrp_context_set_method, value); }
    Context &poll_interval(uint64_t microseconds) { return set(permgrp_context_set_poll_interval, microseconds); }

    Context &interrupt(std::function<bool()> should_stop) {
        state().should_stop = std::move(should_stop);
        return set(permgrp_context_set_interrupt, &State::poll, state_.get());
    }

    Context &progress(std::function<void(std::string_view stage, uint64_t done, uint64_t total)> report) {
        state().report = std::move(report);
        set(permgrp_context_set_interrupt, &State::poll, state_.get());
        return set(permgrp_context_set_progress, &State::tell, state_.get());
    }

private:
    struct State {
        using Owner = Handle<permgrp_context, permgrp_context_free>;
        Owner handle = detail::get<Owner>(permgrp_context_new);
        std::function<bool()> should_stop;
        std::function<void(std::string_view, uint64_t, uint64_t)> report;

        static bool poll(void *data) {
            auto &should_stop = static_cast<State *>(data)->should_stop;
            return detail::guarded(true, [&] { return should_stop && should_stop(); });
        }
        static void tell(void *data, const char *stage, uint64_t done, uint64_t total) {
            auto &report = static_cast<State *>(data)->report;
            detail::guarded(false, [&] { return report && (report(stage, done, total), true); });
        }
    };

    State &state() { return *(state_ ? state_ : state_ = std::make_shared<State>()); }
    template <class F, class... A> Context &set(F function, A... arguments) {
        detail::check(function(state().handle.get(), arguments...));
        return *this;
    }

    std::shared_ptr<State> state_;
};

// The shapes of most methods. Their result R is a template parameter only so that it may be a
// class that is defined further down.
#define PERMGRP_CONTEXT const Context &context = {}
#define PERMGRP_GET(Result, type, name) \
    template <class R = Result> R name() const { return detail::get<R>(permgrp_##type##_##name, get()); }
#define PERMGRP_ENTRY(Result, type, name) \
    template <class R = Result> R name(size_t i) const { return detail::get<R>(permgrp_##type##_##name, get(), i); }
#define PERMGRP_WITH(Result, type, name, Argument, ...) \
    template <class R = Result> R name(const Argument &x, PERMGRP_CONTEXT) const { \
        return detail::get<R>(permgrp_##type##_##name, context.get(), get(), __VA_ARGS__); \
    }
#define PERMGRP_PLAIN(Result, type, name) \
    template <class R = Result> R name(PERMGRP_CONTEXT) const { \
        return detail::get<R>(permgrp_##type##_##name, context.get(), get()); \
    }
#define PERMGRP_OF_GROUP(Result, type, name) PERMGRP_WITH(Result, type, name, Group, x.get())
#define PERMGRP_OF_POINTS(Result, type, name) PERMGRP_WITH(Result, type, name, Points, x.data(), x.size())
#define PERMGRP_OF_NUMBER(Result, type, name) PERMGRP_WITH(Result, type, name, uint32_t, x)
#define PERMGRP_OF_INDEX(Result, type, name) PERMGRP_WITH(Result, type, name, size_t, x)
#define PERMGRP_OF_PERMS(Result, type, name) \
    template <class R = Result> R name(const Perms &perms, PERMGRP_CONTEXT) const { \
        detail::Flat flat(perms); \
        return detail::get<R>(permgrp_##type##_##name, context.get(), get(), flat[0], flat.degree, flat.count); \
    }
#define PERMGRP_TO_PERM(type, name, degree) \
    Perm name(const Points &x, PERMGRP_CONTEXT) const { \
        size_t n = degree; \
        return detail::written(n, permgrp_##type##_##name, context.get(), get(), x.data(), x.size(), n); \
    }

/// An exact integer of any size.
class Integer : public Handle<permgrp_integer, permgrp_integer_free> {
public:
    using Handle::Handle;
    static Integer of(uint64_t value) { return detail::get<Integer>(permgrp_integer_from_uint64, value); }
    static Integer of(std::string_view digits) {
        return detail::get<Integer>(permgrp_integer_from_decimal, digits.data(), digits.size());
    }
    static Integer of(const std::vector<uint64_t> &limbs) {
        return detail::get<Integer>(permgrp_integer_from_limbs, limbs.data(), limbs.size());
    }
    std::string decimal() const { return detail::get<std::string>(permgrp_integer_to_decimal, get()); }
    PERMGRP_GET(uint64_t, integer, to_uint64)

    std::vector<uint64_t> to_limbs() const {
        std::vector<uint64_t> limbs(detail::get<size_t>(permgrp_integer_limb_count, get()));
        detail::check(permgrp_integer_to_limbs(get(), limbs.size(), limbs.data()));
        return limbs;
    }
    /// The primes, ascending, with their exponents.
    std::vector<std::pair<uint32_t, uint64_t>> factors() const {
        return detail::each(detail::get<size_t>(permgrp_integer_factor_count, get()), [&](size_t i) {
            std::pair<uint32_t, uint64_t> factor;
            detail::check(permgrp_integer_factor(get(), i, &factor.first, &factor.second));
            return factor;
        });
    }
};

/// A conjugacy class, a double coset or an orbit of sets.
struct Orbit {
    Points representative;
    Integer size;
};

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

inline std::string method_name(permgrp_method method) { return detail::get<std::string>(permgrp_method_name, method); }

namespace perm {

inline Perm product(const Perm &a, const Perm &b, PERMGRP_CONTEXT) {
    detail::Flat flat({a, b});
    return detail::written(flat.degree, permgrp_perm_product, context.get(), flat[0], flat[1], flat.degree);
}
inline Perm conjugate(const Perm &a, const Perm &by, PERMGRP_CONTEXT) {
    detail::Flat flat({a, by});
    return detail::written(flat.degree, permgrp_perm_conjugate, context.get(), flat[0], flat[1], flat.degree);
}
inline Perm inverse(const Perm &a, PERMGRP_CONTEXT) {
    return detail::written(a.size(), permgrp_perm_inverse, context.get(), a.data(), a.size());
}
inline Perm power(const Perm &a, int64_t exponent, PERMGRP_CONTEXT) {
    return detail::written(a.size(), permgrp_perm_power, context.get(), a.data(), a.size(), exponent);
}
inline Integer order(const Perm &a, PERMGRP_CONTEXT) {
    return detail::get<Integer>(permgrp_perm_order, context.get(), a.data(), a.size());
}
inline int32_t sign(const Perm &a, PERMGRP_CONTEXT) {
    return detail::get<int32_t>(permgrp_perm_sign, context.get(), a.data(), a.size());
}
inline Points cycle_type(const Perm &a, PERMGRP_CONTEXT) {
    return detail::get<Points>(permgrp_perm_cycle_type, context.get(), a.data(), a.size());
}
inline std::string to_cycles(const Perm &a, uint32_t first_point, PERMGRP_CONTEXT) {
    return detail::get<std::string>(permgrp_perm_to_cycles, context.get(), a.data(), a.size(), first_point);
}
inline Perm parse(std::string_view text, uint32_t first_point, size_t degree, PERMGRP_CONTEXT) {
    return detail::written(degree, permgrp_perm_parse, context.get(), text.data(), text.size(), first_point, degree);
}
inline Perms parse_list(std::string_view text, uint32_t first_point, PERMGRP_CONTEXT) {
    return detail::get<Perms>(permgrp_perms_parse, context.get(), text.data(), text.size(), first_point);
}

} // namespace perm

/// A structure on points, for Group::stabilizer and Group::transporter.
class Object : public Handle<permgrp_object, permgrp_object_free> {
public:
    using Handle::Handle;
    using Edges = std::vector<std::array<uint32_t, 2>>;
    static Object set(const Points &x) { return detail::get<Object>(permgrp_object_new_set, nullptr, x.data(), x.size()); }
    static Object tuple(const Points &x) { return detail::get<Object>(permgrp_object_new_tuple, nullptr, x.data(), x.size()); }
    static Object ordered_partition(const Cells &cells) { return of_cells(permgrp_object_new_ordered_partition, cells); }
    static Object partition(const Cells &cells) { return of_cells(permgrp_object_new_partition, cells); }
    static Object set_of_sets(const Cells &sets) { return of_cells(permgrp_object_new_set_of_sets, sets); }
    static Object graph(const Edges &edges, const Points &colors = {}) { return of_edges(permgrp_object_new_graph, edges, colors); }
    static Object digraph(const Edges &arcs, const Points &colors = {}) { return of_edges(permgrp_object_new_digraph, arcs, colors); }

private:
    template <class F> static Object of_cells(F function, const Cells &cells) {
        Points points;
        auto sizes = detail::each(cells.size(), [&](size_t i) { return cells[i].size(); });
        for (const Points &cell : cells) points.insert(points.end(), cell.begin(), cell.end());
        return detail::get<Object>(function, nullptr, points.data(), sizes.data(), sizes.size());
    }
    template <class F> static Object of_edges(F function, const Edges &edges, const Points &colors) {
        Points ends = detail::each(2 * edges.size(), [&](size_t i) { return edges[i / 2][i % 2]; });
        return detail::get<Object>(function, nullptr, ends.data(), edges.size(), colors.data(), colors.size());
    }
};

/// A straight-line program.
class Program : public Handle<permgrp_program, permgrp_program_free> {
public:
    using Handle::Handle;
    using Steps = std::vector<std::array<int32_t, 2>>;
    static Program of(size_t inputs, const Steps &steps, const Word &outputs) {
        Word lines = detail::each(2 * steps.size(), [&](size_t i) { return steps[i / 2][i % 2]; });
        return detail::get<Program>(permgrp_program_new, inputs, lines.data(), steps.size(), outputs.data(), outputs.size());
    }
    static Program from_word(size_t inputs, const Word &word) {
        return detail::get<Program>(permgrp_program_from_word, inputs, word.data(), word.size());
    }
    size_t input_count() const { return permgrp_program_input_count(get()); }
    Steps steps() const {
        const int32_t *lines = permgrp_program_steps_data(get());
        auto step = [&](size_t i) { return Steps::value_type{lines[2 * i], lines[2 * i + 1]}; };
        return detail::each(permgrp_program_step_count(get()), step);
    }
    Word outputs() const {
        const int32_t *lines = permgrp_program_outputs_data(get());
        return Word(lines, lines + permgrp_program_output_count(get()));
    }
    PERMGRP_OF_PERMS(Perms, program, evaluate)
    PERMGRP_OF_PERMS(bool, program, is_satisfied_by)
};

/// A finite presentation.
class Presentation : public Handle<permgrp_presentation, permgrp_presentation_free> {
public:
    using Handle::Handle;
    static Presentation of(size_t generators, const std::vector<Word> &relators) {
        Word letters = detail::joined(relators);
        return detail::get<Presentation>(permgrp_presentation_new, generators, letters.data(), letters.size());
    }
    size_t generator_count() const { return permgrp_presentation_generator_count(get()); }
    size_t relator_count() const { return permgrp_presentation_relator_count(get()); }
    PERMGRP_ENTRY(Word, presentation, relator)
    PERMGRP_PLAIN(Program, presentation, program)
    PERMGRP_WITH(size_t, presentation, subgroup_index, std::vector<Word>, detail::joined(x).data(), detail::joined(x).size())
    PERMGRP_WITH(Perms, presentation, coset_action, std::vector<Word>, detail::joined(x).data(), detail::joined(x).size())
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

class Homomorphism;
class PolycyclicSequence;
class Recognition;
class Series;
class StabilizerChain;

/// An immutable permutation group.
class Group : public Handle<permgrp_group, permgrp_group_free> {
public:
    using Handle::Handle;
    using Holds = std::function<bool(const Perm &)>;
    using MayHold = std::function<bool(const Points &points, const Points &images)>;

    /// The group of these permutations, on at least `degree` points.
    static Group of(const Perms &generators, size_t degree = 0, PERMGRP_CONTEXT) {
        detail::Flat flat(generators, degree);
        return detail::get<Group>(permgrp_group_new, context.get(), flat[0], flat.degree, flat.count);
    }
    static Group parse(std::string_view text, PERMGRP_CONTEXT) {
        return detail::get<Group>(permgrp_group_parse, context.get(), text.data(), text.size());
    }
    static Group parse_from(std::string_view text, uint32_t first_point, PERMGRP_CONTEXT) {
        return detail::get<Group>(permgrp_group_parse_from, context.get(), text.data(), text.size(), first_point);
    }
    static Group from_strong_generators(const Points &base, const Perms &generators, size_t degree = 0, PERMGRP_CONTEXT) {
        detail::Flat flat(generators, degree);
        return detail::get<Group>(permgrp_group_from_strong_generators, context.get(), base.data(), base.size(), flat[0],
                                  flat.degree, flat.count);
    }
    static Group symmetric(size_t n, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_symmetric, context.get(), n); }
    static Group alternating(size_t n, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_alternating, context.get(), n); }
    static Group cyclic(size_t n, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_cyclic, context.get(), n); }
    static Group dihedral(size_t n, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_dihedral, context.get(), n); }
    static Group mathieu(size_t n, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_mathieu, context.get(), n); }
    static Group psl(size_t d, uint32_t q, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_psl, context.get(), d, q); }
    static Group pgl(size_t d, uint32_t q, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_pgl, context.get(), d, q); }
    static Group agl(size_t d, uint32_t q, PERMGRP_CONTEXT) { return detail::get<Group>(permgrp_group_agl, context.get(), d, q); }

    size_t degree() const { return permgrp_group_degree(get()); }
    bool has_proven_order() const { return permgrp_group_has_proven_order(get()); }
    Elements elements(PERMGRP_CONTEXT) const { return Elements(get(), context); }

    PERMGRP_PLAIN(Cells, group, minimal_blocks)
    PERMGRP_PLAIN(Cells, group, orbits)
    PERMGRP_PLAIN(Group, group, center)
    PERMGRP_PLAIN(Group, group, centralizer_in_sym)
    PERMGRP_PLAIN(Group, group, derived_subgroup)
    PERMGRP_PLAIN(Group, group, fitting_subgroup)
    PERMGRP_PLAIN(Group, group, normalizer_in_sym)
    PERMGRP_PLAIN(Group, group, perfect_residual)
    PERMGRP_PLAIN(Group, group, socle)
    PERMGRP_PLAIN(Group, group, solvable_radical)
    PERMGRP_PLAIN(Group, group, two_closure)
    PERMGRP_PLAIN(Homomorphism, group, radical_quotient)
    PERMGRP_PLAIN(Integer, group, order)
    PERMGRP_PLAIN(Perms, group, generators)
    PERMGRP_PLAIN(Perms, group, strong_generators)
    PERMGRP_PLAIN(Points, group, abelian_invariants)
    PERMGRP_PLAIN(Points, group, base)
    PERMGRP_PLAIN(PolycyclicSequence, group, polycyclic_sequence)
    PERMGRP_PLAIN(Program, group, relators)
    PERMGRP_PLAIN(Series, group, chief_series)
    PERMGRP_PLAIN(Series, group, composition_series)
    PERMGRP_PLAIN(Series, group, derived_series)
    PERMGRP_PLAIN(Series, group, lower_central_series)
    PERMGRP_PLAIN(Series, group, upper_central_series)
    PERMGRP_PLAIN(bool, group, is_abelian)
    PERMGRP_PLAIN(bool, group, is_cyclic)
    PERMGRP_PLAIN(bool, group, is_elementary_abelian)
    PERMGRP_PLAIN(bool, group, is_natural_alternating)
    PERMGRP_PLAIN(bool, group, is_natural_symmetric)
    PERMGRP_PLAIN(bool, group, is_nilpotent)
    PERMGRP_PLAIN(bool, group, is_perfect)
    PERMGRP_PLAIN(bool, group, is_primitive)
    PERMGRP_PLAIN(bool, group, is_regular)
    PERMGRP_PLAIN(bool, group, is_semiregular)
    PERMGRP_PLAIN(bool, group, is_simple)
    PERMGRP_PLAIN(bool, group, is_solvable)
    PERMGRP_PLAIN(bool, group, is_transitive)
    PERMGRP_PLAIN(permgrp_method, group, order_method)
    PERMGRP_PLAIN(permgrp_onan_scott, group, onan_scott_type)
    PERMGRP_PLAIN(size_t, group, transitivity)

    PERMGRP_OF_POINTS(Cells, group, blocks_containing)
    PERMGRP_OF_POINTS(Group, group, element_centralizer)
    PERMGRP_OF_POINTS(Group, group, hall_subgroup)
    PERMGRP_OF_POINTS(Group, group, pointwise_stabilizer)
    PERMGRP_OF_POINTS(Group, group, set_stabilizer)
    PERMGRP_OF_POINTS(Homomorphism, group, orbit_action)
    PERMGRP_OF_POINTS(Integer, group, rank)
    PERMGRP_OF_POINTS(Points, group, canonical_image)
    PERMGRP_OF_POINTS(Points, group, minimal_image)
    PERMGRP_OF_POINTS(Word, group, short_word)
    PERMGRP_OF_POINTS(bool, group, contains)

    PERMGRP_OF_GROUP(Group, group, centralizer)
    PERMGRP_OF_GROUP(Group, group, centralizer_of_normal)
    PERMGRP_OF_GROUP(Group, group, commutator_subgroup)
    PERMGRP_OF_GROUP(Group, group, core)
    PERMGRP_OF_GROUP(Group, group, core_of_subnormal)
    PERMGRP_OF_GROUP(Group, group, direct_product)
    PERMGRP_OF_GROUP(Group, group, intersection)
    PERMGRP_OF_GROUP(Group, group, intersection_with_normalized)
    PERMGRP_OF_GROUP(Group, group, normal_closure)
    PERMGRP_OF_GROUP(Group, group, normalizer)
    PERMGRP_OF_GROUP(Group, group, wreath_product)
    PERMGRP_OF_GROUP(Group, group, wreath_product_on_tuples)
    PERMGRP_OF_GROUP(Homomorphism, group, coset_action)
    PERMGRP_OF_GROUP(Homomorphism, group, quotient)
    PERMGRP_OF_GROUP(Perms, group, right_transversal)
    PERMGRP_OF_GROUP(bool, group, equals)
    PERMGRP_OF_GROUP(bool, group, is_normal_in)
    PERMGRP_OF_GROUP(bool, group, is_subgroup_of)
    PERMGRP_OF_GROUP(bool, group, is_subnormal_in)

    PERMGRP_OF_NUMBER(Group, group, p_core)
    PERMGRP_OF_NUMBER(Group, group, sylow_subgroup)
    PERMGRP_OF_NUMBER(Homomorphism, group, p_core_quotient)
    PERMGRP_OF_NUMBER(Points, group, orbit)
    PERMGRP_OF_NUMBER(bool, group, is_p_group)

    PERMGRP_OF_INDEX(Perms, group, random_elements)
    PERMGRP_OF_INDEX(Recognition, group, recognize_factor)

    PERMGRP_OF_PERMS(Homomorphism, group, homomorphism)
    PERMGRP_OF_PERMS(Program, group, program)

    PERMGRP_WITH(Group, group, with_order, Integer, x.get())
    PERMGRP_WITH(Group, group, stabilizer, Object, x.get())
    PERMGRP_TO_PERM(group, minimal_image_element, degree())
    PERMGRP_TO_PERM(group, canonical_image_element, degree())

    std::vector<bool> contains_each(const Perms &perms, PERMGRP_CONTEXT) const {
        detail::Flat flat(perms);
        auto answers = std::make_unique<bool[]>(flat.count);
        detail::check(permgrp_group_contains_each(context.get(), get(), flat[0], flat.degree, flat.count, answers.get()));
        return std::vector<bool>(answers.get(), answers.get() + flat.count);
    }
    Perm unrank(const Integer &rank, PERMGRP_CONTEXT) const {
        return detail::written(degree(), permgrp_group_unrank, context.get(), get(), rank.get(), degree());
    }
    template <class R = StabilizerChain> R stabilizer_chain(const Points &prefix = {}, PERMGRP_CONTEXT) const {
        auto chain = list<permgrp_chain, permgrp_chain_free>(permgrp_group_stabilizer_chain, context, prefix.data(), prefix.size());
        return {chain, degree()};
    }
    std::vector<Cells> all_minimal_blocks(PERMGRP_CONTEXT) const {
        auto all = list<permgrp_partitions, permgrp_partitions_free>(permgrp_group_all_minimal_blocks, context);
        auto system = [&](size_t i) { return detail::get<Cells>(permgrp_partitions_get, all.get(), i); };
        return detail::each(permgrp_partitions_len(all.get()), system);
    }
    /// The action on the cells of an invariant partition, numbered by their least points.
    template <class R = Homomorphism> R block_action(const Cells &blocks, PERMGRP_CONTEXT) const {
        Points labels(degree(), UINT32_MAX);
        for (const Points &block : blocks)
            for (uint32_t point : block) {
                if (point >= labels.size() || labels[point] != UINT32_MAX)
                    throw Error(PERMGRP_INVALID_ARGUMENT, "blocks: a point is repeated, or past the degree");
                labels[point] = block[0];
            }
        using Partition = permgrp::Handle<permgrp_partition, permgrp_partition_free>;
        permgrp_partition *raw = nullptr;
        permgrp_status status = permgrp_partition_new(context.get(), labels.data(), labels.size(), &raw);
        Partition partition(raw);
        detail::check(status);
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
    std::vector<Group> minimal_normal_subgroups(PERMGRP_CONTEXT) const {
        auto all = list<permgrp_groups, permgrp_groups_free>(permgrp_group_minimal_normal_subgroups, context);
        auto subgroup = [&](size_t i) { return detail::get<Group>(permgrp_groups_get, all.get(), i); };
        return detail::each(permgrp_groups_len(all.get()), subgroup);
    }
    Perm hall_conjugator(const Group &subgroup, const Group &hall, PERMGRP_CONTEXT) const {
        return detail::written(degree(), permgrp_group_hall_conjugator, context.get(), get(), subgroup.get(), hall.get(), degree());
    }
    /// Each prime with its Sylow subgroup.
    std::vector<std::pair<uint32_t, Group>> sylow_system(PERMGRP_CONTEXT) const {
        auto all = list<permgrp_sylow_system, permgrp_sylow_system_free>(permgrp_group_sylow_system, context);
        return detail::each(permgrp_sylow_system_len(all.get()), [&](size_t i) {
            uint32_t prime = 0;
            Group subgroup = detail::get<Group>(permgrp_sylow_system_subgroup, all.get(), i, &prime);
            return std::pair(prime, subgroup);
        });
    }
    std::optional<Perm> transporter(const Object &source, const Object &target, PERMGRP_CONTEXT) const {
        return detail::found(degree(), permgrp_group_transporter, context.get(), get(), source.get(), target.get());
    }
    std::optional<Perm> conjugating_element(const Perm &a, const Perm &b, PERMGRP_CONTEXT) const {
        detail::Flat flat({a, b}, degree());
        return detail::found(flat.degree, permgrp_group_conjugating_element, context.get(), get(), flat[0], flat[1], flat.degree);
    }
    std::optional<Perm> subgroup_conjugator(const Group &subgroup, const Group &other, PERMGRP_CONTEXT) const {
        return detail::found(degree(), permgrp_group_subgroup_conjugator, context.get(), get(), subgroup.get(), other.get());
    }
    std::optional<Perm> coset_intersection(const Perm &a, const Group &other, const Perm &b, PERMGRP_CONTEXT) const {
        detail::Flat flat({a, b}, std::max(degree(), other.degree()));
        return detail::found(flat.degree, permgrp_group_coset_intersection, context.get(), get(), flat[0], other.get(), flat[1],
                             flat.degree);
    }
    Group find_subgroup(Holds holds, MayHold may_hold = {}, PERMGRP_CONTEXT) const {
        Property property{std::move(holds), std::move(may_hold)};
        return detail::get<Group>(permgrp_group_find_subgroup, context.get(), get(), &Property::whole, &Property::part, &property);
    }
    std::optional<Perm> find_element(Holds holds, MayHold may_hold = {}, PERMGRP_CONTEXT) const {
        Property property{std::move(holds), std::move(may_hold)};
        return detail::found(degree(), permgrp_group_find_element, context.get(), get(), &Property::whole, &Property::part, &property);
    }
    Perm coset_representative(const Perm &element, PERMGRP_CONTEXT) const {
        Perm x = detail::padded(element, degree());
        return detail::written(x.size(), permgrp_group_coset_representative, context.get(), get(), x.data(), x.size());
    }
    std::vector<Orbit> conjugacy_classes(PERMGRP_CONTEXT) const {
        auto all = list<permgrp_classes, permgrp_classes_free>(permgrp_group_conjugacy_classes, context);
        return detail::each(permgrp_classes_len(all.get()), [&](size_t i) {
            return Orbit{detail::written(degree(), permgrp_classes_representative, all.get(), i, degree()),
                         detail::get<Integer>(permgrp_classes_size, all.get(), i)};
        });
    }
    std::vector<Orbit> double_cosets(const Group &left, const Group &right, PERMGRP_CONTEXT) const {
        auto all = list<permgrp_double_cosets, permgrp_double_cosets_free>(permgrp_group_double_cosets, context, left.get(), right.get());
        return detail::each(permgrp_double_cosets_len(all.get()), [&](size_t i) {
            return Orbit{detail::written(degree(), permgrp_double_cosets_representative, all.get(), i, degree()),
                         detail::get<Integer>(permgrp_double_cosets_size, all.get(), i)};
        });
    }
    std::vector<Orbit> set_orbits(size_t size, PERMGRP_CONTEXT) const {
        auto all = list<permgrp_set_orbits, permgrp_set_orbits_free>(permgrp_group_set_orbits, context, size);
        return detail::each(permgrp_set_orbits_len(all.get()), [&](size_t i) {
            return Orbit{detail::get<Points>(permgrp_set_orbits_representative, all.get(), i),
                         detail::get<Integer>(permgrp_set_orbits_size, all.get(), i)};
        });
    }
    /// A presentation, and the generators that it is on.
    std::pair<Presentation, Perms> presentation(PERMGRP_CONTEXT) const {
        return two<Presentation, Perms>(permgrp_group_presentation, context);
    }
    std::pair<Program, Perms> short_presentation(PERMGRP_CONTEXT) const {
        return two<Program, Perms>(permgrp_group_short_presentation, context);
    }

private:
    struct Property {
        Holds holds;
        MayHold may_hold;
        static bool whole(void *data, const uint32_t *images, size_t degree) {
            return detail::guarded(false, [&] { return static_cast<Property *>(data)->holds(Perm(images, images + degree)); });
        }
        static bool part(void *data, const uint32_t *points, const uint32_t *images, size_t count) {
            const MayHold &test = static_cast<Property *>(data)->may_hold;
            return detail::guarded(false, [&] { return !test || test({points, points + count}, {images, images + count}); });
        }
    };

    template <class C, void (*Free)(C *), class F, class... A>
    permgrp::Handle<C, Free> list(F function, const Context &context, A... arguments) const {
        return detail::get<permgrp::Handle<C, Free>>(function, context.get(), get(), arguments...);
    }
    /// Both outputs of a function that has two.
    template <class R, class S, class... P, class... A>
    std::pair<R, S> two(permgrp_status (*function)(P...), const Context &context, A... arguments) const {
        std::remove_pointer_t<std::tuple_element_t<sizeof...(P) - 2, std::tuple<P...>>> first{};
        std::remove_pointer_t<std::tuple_element_t<sizeof...(P) - 1, std::tuple<P...>>> second{};
        permgrp_status status = function(context.get(), get(), arguments..., &first, &second);
        std::pair<R, S> both{detail::adopt<R>(first), detail::adopt<S>(second)};
        detail::check(status);
        return both;
    }
    template <class R, class F> std::pair<Cells, R> action_on(F function, const Points &points, const Context &context) const {
        auto [orbit, action] = two<Points, R>(function, context, points.data(), points.size());
        return {detail::rows(orbit, points.size()), action};
    }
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
        detail::check(permgrp_series_factor_type(get(), i, &type.family, &type.parameter, &type.field_size, &type.copies));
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

/// A finite group of values that have `a * b`, `a == b` and `inverse(a)`. Its algorithms may err,
/// with the probability that each is given.
template <class T> class BlackBox : public Handle<permgrp_blackbox, permgrp_blackbox_free> {
public:
    using Handle::Handle;
    /// `length_bound` is at least the length of every chain of subgroups.
    static BlackBox of(const std::vector<T> &generators, size_t length_bound, PERMGRP_CONTEXT) {
        return detail::get<BlackBox>(permgrp_blackbox_new, context.get(), &multiply, &invert, &equal, &release, nullptr,
                                     lent(generators).data(), generators.size(), length_bound);
    }
    std::vector<T> generators() const {
        return detail::each(permgrp_blackbox_generator_count(get()), [&](size_t i) {
            return taken(1, [&](void **out) { return permgrp_blackbox_generator(get(), i, out); })[0];
        });
    }
    std::vector<T> random_elements(size_t count, PERMGRP_CONTEXT) const {
        return taken(count, [&](void **out) { return permgrp_blackbox_random_elements(context.get(), get(), count, out); });
    }
    std::vector<T> random_subproducts(size_t count, PERMGRP_CONTEXT) const {
        return taken(count, [&](void **out) { return permgrp_blackbox_random_subproducts(context.get(), get(), count, out); });
    }
    std::vector<T> evaluate(const Program &program, const std::vector<T> &inputs, PERMGRP_CONTEXT) const {
        return taken(program.outputs().size(), [&](void **out) {
            return permgrp_blackbox_evaluate(context.get(), get(), program.get(), lent(inputs).data(), inputs.size(), out);
        });
    }
    PERMGRP_WITH(BlackBox, blackbox, subgroup, std::vector<T>, lent(x).data(), x.size())
    PERMGRP_WITH(BlackBox, blackbox, reduce_generators, double, x)
    PERMGRP_WITH(bool, blackbox, is_abelian, double, x)
    PERMGRP_WITH(bool, blackbox, is_solvable, double, x)
    PERMGRP_WITH(bool, blackbox, is_nilpotent, double, x)
    BlackBox normal_closure(const BlackBox &subgroup, double error, PERMGRP_CONTEXT) const {
        return detail::get<BlackBox>(permgrp_blackbox_normal_closure, context.get(), get(), subgroup.get(), error);
    }
    BlackBox commutator_subgroup(const BlackBox &left, const BlackBox &right, double error, PERMGRP_CONTEXT) const {
        return detail::get<BlackBox>(permgrp_blackbox_commutator_subgroup, context.get(), get(), left.get(), right.get(), error);
    }
    std::vector<BlackBox> derived_series(size_t count, double error, PERMGRP_CONTEXT) const {
        return series(permgrp_blackbox_derived_series, count, error, context);
    }
    std::vector<BlackBox> lower_central_series(size_t count, double error, PERMGRP_CONTEXT) const {
        return series(permgrp_blackbox_lower_central_series, count, error, context);
    }

private:
    static const T &value(const void *element) { return *static_cast<const T *>(element); }
    static void *multiply(void *, const void *a, const void *b) {
        return detail::guarded<T *>(nullptr, [&] { return new T(value(a) * value(b)); });
    }
    static void *invert(void *, const void *a) { return detail::guarded<T *>(nullptr, [&] { return new T(inverse(value(a))); }); }
    static bool equal(void *, const void *a, const void *b) { return detail::guarded(true, [&] { return bool(value(a) == value(b)); }); }
    static void release(void *, void *a) { delete static_cast<T *>(a); }

    static std::vector<const void *> lent(const std::vector<T> &elements) {
        return detail::each(elements.size(), [&](size_t i) -> const void * { return &elements[i]; });
    }
    template <class F> static std::vector<T> taken(size_t count, F fill) {
        std::vector<void *> out(count);
        std::vector<std::unique_ptr<T>> owners(count);
        permgrp_status status = fill(out.data());
        for (size_t i = 0; i < count; i++) owners[i].reset(static_cast<T *>(out[i]));
        detail::check(status);
        return detail::each(count, [&](size_t i) { return std::move(*owners[i]); });
    }
    template <class F> std::vector<BlackBox> series(F function, size_t count, double error, const Context &context) const {
        std::vector<permgrp_blackbox *> out(count);
        size_t written = 0;
        permgrp_status status = function(context.get(), get(), count, error, out.data(), &written);
        auto terms = detail::each(written, [&](size_t i) { return BlackBox(out[i]); });
        detail::check(status);
        return terms;
    }
};

} // namespace permgrp

#undef PERMGRP_CONTEXT
#undef PERMGRP_GET
#undef PERMGRP_ENTRY
#undef PERMGRP_WITH
#undef PERMGRP_PLAIN
#undef PERMGRP_OF_GROUP
#undef PERMGRP_OF_POINTS
#undef PERMGRP_OF_NUMBER
#undef PERMGRP_OF_INDEX
#undef PERMGRP_OF_PERMS
#undef PERMGRP_TO_PERM

#endif

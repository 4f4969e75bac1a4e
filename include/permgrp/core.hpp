// Errors, handles, contexts, and the calls into C that the other headers are made of.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_CORE_HPP
#define PERMGRP_CORE_HPP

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

template <class R> R adopt(char *raw) {
    return std::unique_ptr<char, void (*)(char *)>(raw, permgrp_string_free).get();
}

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

/// Adopts what a call has written. If a callback has thrown although the call succeeded, that is freed again.
template <class F> auto finish(permgrp_status status, F adopt_outputs) {
    if (status != PERMGRP_OK) check(status);
    auto result = adopt_outputs();
    check(status);
    return result;
}

/// Likewise, for a call that writes nothing more unless it has found something.
template <class F> auto finish(permgrp_status status, bool found, F adopt_outputs) {
    return finish(status, [&] { return found ? std::optional(adopt_outputs()) : std::nullopt; });
}

// The entries of these lists are handles themselves.
template <class R> R adopt(permgrp_groups *raw);
template <class R> R adopt(permgrp_partitions *raw);

/// Calls a function, and gives what it writes last as an R.
template <class R, class... P, class... A> R get(permgrp_status (*function)(P...), const A &...arguments) {
    std::remove_pointer_t<std::tuple_element_t<sizeof...(P) - 1, std::tuple<P...>>> raw{};
    permgrp_status status = function(arguments..., &raw);
    return finish(status, [&] { return adopt<R>(raw); });
}

template <class R> R adopt(permgrp_groups *raw) {
    Handle<permgrp_groups, permgrp_groups_free> owner(raw);
    R groups;
    while (groups.size() < permgrp_groups_len(raw))
        groups.push_back(get<typename R::value_type>(permgrp_groups_get, raw, groups.size()));
    return groups;
}

template <class R> R adopt(permgrp_partitions *raw) {
    Handle<permgrp_partitions, permgrp_partitions_free> owner(raw);
    R all;
    while (all.size() < permgrp_partitions_len(raw)) all.push_back(get<Cells>(permgrp_partitions_get, raw, all.size()));
    return all;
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

/// The partition of `0..degree` into these cells. A refusal names them as the argument `name`.
inline auto partition_of(const Cells &cells, size_t degree, const permgrp_context *context, const std::string &name) {
    Points labels(degree, UINT32_MAX);
    for (const Points &cell : cells)
        for (uint32_t point : cell) {
            if (point >= degree || labels[point] != UINT32_MAX)
                throw Error(PERMGRP_INVALID_ARGUMENT, (name + ": a point is repeated, or past the degree").c_str());
            labels[point] = cell[0];
        }
    if (std::count(labels.begin(), labels.end(), UINT32_MAX))
        throw Error(PERMGRP_INVALID_ARGUMENT, (name + ": a point is in none of them").c_str());
    permgrp_partition *raw = nullptr;
    permgrp_status status = permgrp_partition_new(context, labels.data(), labels.size(), &raw);
    return finish(status, [&] { return Handle<permgrp_partition, permgrp_partition_free>(raw); });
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

class Group;

/// Settings for computations. Once one is set, copies share them all. A callback may throw: the call then does.
class Context {
public:
    permgrp_context *get() const noexcept { return state_ ? state_->handle.get() : nullptr; }

#include "setters.hpp"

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
    friend class Group;

    /// Asks the interrupt callback, while the binding builds a list.
    void poll() const {
        if (state_ && state_->should_stop && state_->should_stop())
            throw Error(PERMGRP_INTERRUPTED, "interrupted by the caller");
    }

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

// permgrp.hpp undefines these at its end.
#define PERMGRP_CONTEXT const Context &context = {}
#define PERMGRP_TO_PERM(type, name, degree) \
    Perm name(const Points &x, PERMGRP_CONTEXT) const { \
        size_t n = degree; \
        return detail::written(n, permgrp_##type##_##name, context.get(), get(), x.data(), x.size(), n); \
    }

} // namespace permgrp

#endif

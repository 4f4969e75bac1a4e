// Black-box groups.
// Part of <permgrp.hpp>; include that.
#ifndef PERMGRP_BLACKBOX_HPP
#define PERMGRP_BLACKBOX_HPP

#include "results.hpp"
#include "words.hpp"

namespace permgrp {

/// A finite group of values that have `a * b`, `a == b` and `inverse(a)`. Its algorithms may err,
/// with the probability that each is given.
template <class T> class BlackBox : public BlackBoxMethods<T> {
public:
    using BlackBoxMethods<T>::BlackBoxMethods;
    using BlackBoxMethods<T>::get;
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
        return sample(permgrp_blackbox_random_elements, count, context);
    }
    std::vector<T> random_subproducts(size_t count, PERMGRP_CONTEXT) const {
        return sample(permgrp_blackbox_random_subproducts, count, context);
    }
    /// Elements that are proven to be uniform but for `error`, if the order is at most 2 to the `bit_length`.
    std::vector<T> uniform_elements(size_t count, size_t bit_length, double error, PERMGRP_CONTEXT) const {
        return taken(count, [&](void **out) {
            return permgrp_blackbox_uniform_elements(context.get(), get(), count, bit_length, error, out);
        });
    }
    std::vector<T> evaluate(const Program &program, const std::vector<T> &inputs, PERMGRP_CONTEXT) const {
        return taken(program.outputs().size(), [&](void **out) {
            return permgrp_blackbox_evaluate(context.get(), get(), program.get(), lent(inputs).data(), inputs.size(),
                                             out);
        });
    }
    template <class R = BlackBox> R subgroup(const std::vector<T> &elements, PERMGRP_CONTEXT) const {
        return detail::get<R>(permgrp_blackbox_subgroup, context.get(), get(), lent(elements).data(), elements.size());
    }
    std::vector<BlackBox> derived_series(size_t count, double error, PERMGRP_CONTEXT) const {
        return series(permgrp_blackbox_derived_series, count, error, context);
    }
    std::vector<BlackBox> lower_central_series(size_t count, double error, PERMGRP_CONTEXT) const {
        return series(permgrp_blackbox_lower_central_series, count, error, context);
    }
    /// Which simple group a box from `recognize` is.
    SimpleType type() const {
        SimpleType type{PERMGRP_SIMPLE_CYCLIC, 0, 0, 1};
        detail::check(permgrp_blackbox_type(get(), &type.family, &type.parameter, &type.field_size));
        return type;
    }
    /// In a box from `recognize`, the images of an element's permutation, or the rows of its matrix in turn.
    std::vector<uint32_t> image_of(const T &element, PERMGRP_CONTEXT) const {
        return detail::get<Points>(permgrp_blackbox_image_of, context.get(), get(), static_cast<const void *>(&element));
    }
    T preimage_of(const std::vector<uint32_t> &entries, PERMGRP_CONTEXT) const {
        return taken(1, [&](void **out) {
            return permgrp_blackbox_preimage_of(context.get(), get(), entries.data(), entries.size(), out);
        })[0];
    }

private:
    static const T &value(const void *element) { return *static_cast<const T *>(element); }
    static void *multiply(void *, const void *a, const void *b) {
        return detail::guarded<T *>(nullptr, [&] { return new T(value(a) * value(b)); });
    }
    static void *invert(void *, const void *a) {
        return detail::guarded<T *>(nullptr, [&] { return new T(inverse(value(a))); });
    }
    static bool equal(void *, const void *a, const void *b) {
        return detail::guarded(true, [&] { return bool(value(a) == value(b)); });
    }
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
    template <class F> std::vector<T> sample(F function, size_t count, const Context &context) const {
        return taken(count, [&](void **out) { return function(context.get(), get(), count, out); });
    }
    template <class F>
    std::vector<BlackBox> series(F function, size_t count, double error, const Context &context) const {
        std::vector<permgrp_blackbox *> out(count);
        size_t written = 0;
        permgrp_status status = function(context.get(), get(), count, error, out.data(), &written);
        auto terms = detail::each(written, [&](size_t i) { return BlackBox(out[i]); });
        detail::check(status);
        return terms;
    }
};

} // namespace permgrp

#endif

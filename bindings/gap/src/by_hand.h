/* The functions that functions.h lacks: those with callbacks, and those whose arguments do not follow
 * the generator's rules. It leaves out each name that follows `CALL(` or `ENTRY(` here. */

ENTRY(version, output(call, 0, as_string, NULL, 0)->value.pointer = (void *)permgrp_version())
ENTRY(method_name, call->found = permgrp_method_name(ENUM(method, 1), OUT_STRING) == PERMGRP_OK)
ENTRY(format_name, call->found = permgrp_format_name(ENUM(format, 1), OUT_STRING) == PERMGRP_OK)

/* Callbacks */
CALL(context_set_interrupt, HANDLE(context, 1), should_stop, NULL)
CALL(context_set_progress, HANDLE(context, 1), report_progress, NULL)
CALL(group_find_subgroup, CONTEXT, HANDLE(group, 1), PROPERTY, OUT(group))
CALL(group_find_element, CONTEXT, HANDLE(group, 1), PROPERTY, OUT_IMAGES(DEGREE(1)), FOUND)
CALL(blackbox_new, CONTEXT, element_multiply, element_invert, element_equal, element_release, NULL, ELEMENTS(1),
     LENGTH(1), SIZE(2), OUT(blackbox))

/* GAP code chooses the context. */
CALL(group_random_elements, HANDLE(context, 1), HANDLE(group, 2), SIZE(3), OUT_PERMS)
CALL(blackbox_random_elements, HANDLE(context, 1), HANDLE(blackbox, 2), SIZE(3), OUT_ELEMENTS(SIZE(3)))
CALL(blackbox_random_subproducts, HANDLE(context, 1), HANDLE(blackbox, 2), SIZE(3), OUT_ELEMENTS(SIZE(3)))
CALL(blackbox_uniform_elements, HANDLE(context, 1), HANDLE(blackbox, 2), SIZE(3), SIZE(4), DOUBLE(5),
     OUT_ELEMENTS(SIZE(3)))
CALL(group_double_cosets, CONTEXT_OR(4), HANDLE(group, 1), HANDLE(group, 2), HANDLE(group, 3), OUT(double_cosets))
CALL_AS(group_quotient_within, group_quotient, HANDLE(context, 1), HANDLE(group, 2), HANDLE(group, 3), OUT(homomorphism))

/* GAP code gives the degree as a number. */
CALL_AS(group_new_on, group_new, CONTEXT, PERMS(1, SIZE(2)), SIZE(2), LENGTH(1), OUT(group))
CALL(group_from_strong_generators, CONTEXT, POINTS(1), LENGTH(1), PERMS(2, SIZE(3)), SIZE(3), LENGTH(2), OUT(group))
CALL(polycyclic_sequence_element, CONTEXT, HANDLE(polycyclic_sequence, 1), NUMBERS(2), LENGTH(2), SIZE(3),
     OUT_IMAGES(SIZE(3)))

/* An argument or a result has a form of its own. */
CALL(group_read, CONTEXT, TEXT(1), LENGTH(1), ENUM(format, 2), FIRST_POINT(3), OUT(group), OUT_ENUM(format), OUT_UINT32)
CALL_AS(group_factored_order, group_order, CONTEXT, HANDLE(group, 1), OUT_LIST(integer, as_factors))
CALL(partition_new, CONTEXT, POINTS(1), LENGTH(1), OUT(partition))
CALL(blackbox_image_of, CONTEXT, HANDLE(blackbox, 1), ELEMENTS(2)[0], OUT_NUMBERS)
CALL(blackbox_derived_series, CONTEXT, HANDLE(blackbox, 1), SIZE(2), DOUBLE(3), OUT_BLACKBOXES(SIZE(2)))
CALL(blackbox_lower_central_series, CONTEXT, HANDLE(blackbox, 1), SIZE(2), DOUBLE(3), OUT_BLACKBOXES(SIZE(2)))

// permgrp for C++17: a thin wrapper over permgrp.h, with RAII, exceptions and ranges.
// Licence: MIT OR Apache-2.0.
//
// permgrp_group_NAME is Group::NAME, and likewise for the other types; permgrp.h documents each.
// A context comes last and may be left out. Copies of a handle share it, and get() lends it to C.
#ifndef PERMGRP_HPP
#define PERMGRP_HPP

#include "permgrp/core.hpp"
#include "permgrp/values.hpp"
#include "permgrp/words.hpp"
#include "permgrp/group.hpp"
#include "permgrp/results.hpp"
#include "permgrp/blackbox.hpp"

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

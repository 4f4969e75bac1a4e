// permgrp for C++17: a thin wrapper over permgrp.h, with RAII, exceptions and ranges.
// Licence: MIT OR Apache-2.0.
//
// permgrp_group_NAME is Group::NAME, and likewise for the other types; permgrp.h documents each.
// A context comes last and may be left out. Copies of a handle share it, and get() lends it to C.
#ifndef PERMGRP_HPP
#define PERMGRP_HPP

#include "permgrp/core.hpp"
#include "permgrp/declarations.hpp"
#include "permgrp/values.hpp"
#include "permgrp/sparse.hpp"
#include "permgrp/words.hpp"
#include "permgrp/group.hpp"
#include "permgrp/results.hpp"
#include "permgrp/matrices.hpp"
#include "permgrp/blackbox.hpp"
#include "permgrp/definitions.hpp"

#undef PERMGRP_CONTEXT
#undef PERMGRP_TO_PERM

#endif

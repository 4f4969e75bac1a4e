"""
Permutation groups, with proven answers from the permgrp library.

Points count from 1, and `p * q` applies `p` first. Start with [`Group`](@ref) and [`Perm`](@ref);
`names(Permgrp)` lists the rest.
"""
module Permgrp

import Libdl, Random, Serialization
using Base.ScopedValues: ScopedValue, with

"Exports a name, unless Base has it. Base's function then gains our methods, so that the two do not clash."
function publish(name::Symbol)::Nothing
    Base.isexported(Base, name) ? @eval(import Base: $name) : @eval(export $name)
    return nothing
end

include("generated/c.jl")
include("locate.jl")
include("library.jl")
include("errors.jl")
include("handles.jl")
include("generated/types.jl")
include("collector.jl")
include("callbacks.jl")
include("call.jl")
include("perm.jl")
include("inputs.jl")
include("outputs.jl")
include("generated/functions.jl")
include("settings.jl")
include("group.jl")
include("sparse.jl")
include("text.jl")
include("search.jl")
include("results.jl")
include("matrices.jl")
include("words.jl")
include("blackbox.jl")
include("serialization.jl")

function __init__()::Nothing
    load_library()
    atexit(() -> IS_EXITING[] = true)
    return nothing
end

end

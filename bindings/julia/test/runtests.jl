# `make test-julia` runs this with two threads, after install.jl.

using Permgrp, Random, Serialization, Test

include("blocks.jl")

const TOPICS = [
    "perms", "groups", "sparse", "results", "matrices", "errors", "callbacks", "processes", "memory", "coverage", "manual",
]

@testset verbose = true "Permgrp" begin
    @testset "$topic" for topic in (isempty(ARGS) ? TOPICS : ARGS)
        include("$topic.jl")
    end
end

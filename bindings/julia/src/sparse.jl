# Permutations that are given by the points they move.

export from_cycles, from_pairs

"""
    from_cycles(perms) -> SparsePerms

The permutations with these disjoint cycles, as in `from_cycles([[(1, 2), (3, 4)], [(1, 10^6)]])`.
"""
function from_cycles(perms)::SparsePerms
    points, lengths, counts, out = UInt32[], UInt32[], UInt32[], Out(SparsePerms)
    for perm in perms
        rows = c_rows(UInt32, perm, 1, :cycles)
        foreach(row -> append!(points, row), rows)
        append!(lengths, c_sizes(UInt32, rows))
        push!(counts, length(rows))
    end
    lists = (points, length(points), lengths, length(lengths), counts, length(counts))
    call(C.sparse_from_cycles, current_context(), lists..., out)
    return out[]
end

"""
    from_pairs(perms) -> SparsePerms

The permutations that map points to these images and fix all others. Each is a `Dict`, or a list of pairs.
"""
function from_pairs(perms)::SparsePerms
    flat, counts = UInt32[], UInt32[]
    for perm in perms
        rows = c_rows(UInt32, perm, 1, :pairs)
        append!(flat, c_joined(rows, 2, :pairs))
        push!(counts, length(rows))
    end
    return from_flat_pairs(flat, counts)
end

"The permutations of the lists that C takes, whose points count from 0."
function from_flat_pairs(flat::Vector{UInt32}, counts::Vector{UInt32})::SparsePerms
    out = Out(SparsePerms)
    call(C.sparse_from_pairs, current_context(), flat, length(flat) ÷ 2, counts, length(counts), out)
    return out[]
end

"The lists that [`from_flat_pairs`](@ref) takes."
function flat_pairs(sparse::SparsePerms)::NTuple{2,Vector{UInt32}}
    flat, counts = Out(PointsHandle), Out(PointsHandle)
    call(C.sparse_pairs, current_context(), sparse, flat, counts)
    return jl_value(flat[], 0), jl_value(counts[], 0)
end

"Cuts a list into pieces of these sizes."
function pieces(items::Vector{T}, sizes::Vector{<:Integer})::Vector{Vector{T}} where {T}
    return Vector{T}[items[stop-size+1:stop] for (size, stop) in zip(sizes, cumsum(Vector{Int}(sizes)))]
end

"""
    cycles(sparse::SparsePerms) -> Vector{Vector{Vector{Int}}}

For each permutation, its cycles of more than one point.
"""
function cycles(sparse::SparsePerms)::Vector{Vector{Vector{Int}}}
    points, lengths, counts = Out(PointsHandle), Out(PointsHandle), Out(PointsHandle)
    call(C.sparse_cycles, current_context(), sparse, points, lengths, counts)
    return pieces(pieces(jl_value(points[], 1), jl_value(lengths[], 0)), jl_value(counts[], 0))
end

"""
    pairs(sparse::SparsePerms) -> Vector{Vector{Pair{Int,Int}}}

For each permutation, the points that it moves, ascending, with their images.
"""
function Base.pairs(sparse::SparsePerms)::Vector{Vector{Pair{Int,Int}}}
    flat, counts = flat_pairs(sparse)
    return pieces(Pair{Int,Int}[flat[i] + 1 => flat[i+1] + 1 for i in 1:2:length(flat)], counts)
end

"""
    Group(generators::SparsePerms; degree)

The group of these permutations, which holds only the points that they move.
"""
function Group(generators::SparsePerms; degree::Union{Integer,Nothing} = nothing)
    degree, out = c_number(UInt32, something(degree, least_degree(generators)), 0, :degree), Out(Group)
    call(C.group_from_sparse, current_context(), generators, degree, out)
    return out[]
end

function Base.show(io::IO, sparse::SparsePerms)
    sparse.pointer == C_NULL && return print(io, "SparsePerms(…)")
    print(io, "from_cycles(")
    show(IOContext(io, :typeinfo => Vector{Vector{Vector{Int}}}), under_defaults(cycles, sparse))
    print(io, ')')
end

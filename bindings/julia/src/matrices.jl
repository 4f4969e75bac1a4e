# Matrix groups and their actions.

export action_on_points, action_on_subspaces, action_on_vectors, object, permutation_of, point_of

"The entries of a matrix row after row, which must have this size."
function c_entries(matrix::AbstractMatrix, shape::Tuple{Integer,Integer}, name::Symbol)::Vector{Int64}
    size(matrix) == shape || refuse("$name: a matrix has the size $(size(matrix)) instead of $shape")
    return c_list(Int64, permutedims(matrix), 0, name)
end

c_entries(vector::AbstractVector, shape::Tuple{Integer,Integer}, name::Symbol) = c_entries(permutedims(vector), shape, name)
c_entries(other, ::Tuple{Integer,Integer}, name::Symbol) = refuse("$name: $(repr(other)) is no vector or matrix")

function c_all_entries(matrices, shape::Tuple{Integer,Integer}, name::Symbol)::Vector{Int64}
    return c_joined(Vector{Int64}[c_entries(matrix, shape, name) for matrix in matrices])
end

c_square(group::MatrixGroup, matrix::AbstractMatrix) = c_entries(matrix, (dimension(group), dimension(group)), :matrix)

"""
    MatrixGroup(ring::Ring, generators; dimension)

The group of some square integer matrices over a ring from [`ring_field`](@ref), [`ring_field_with_polynomial`](@ref),
[`ring_residues`](@ref) or [`ring_integers`](@ref). They act on row vectors from the right. Without generators, give the `dimension`.
"""
function MatrixGroup(ring::Ring, generators; dimension::Integer = isempty(generators) ? 0 : size(first(generators), 1))
    entries, out = c_all_entries(generators, (dimension, dimension), :generators), Out(MatrixGroup)
    rows = c_number(Csize_t, dimension, 0, :dimension)
    call(C.matrix_group_new, current_context(), ring, rows, entries, length(entries), out)
    return out[]
end

function Base.in(matrix::AbstractMatrix, group::MatrixGroup)::Bool
    entries, out = c_square(group, matrix), Ref{Bool}()
    call(C.matrix_group_contains, current_context(), group, entries, length(entries), out)
    return out[]
end

function matrix_action(act::Function, group::MatrixGroup, seeds, rows::Integer, more...)::MatrixAction
    entries, out = c_all_entries(seeds, (rows, dimension(group)), :seeds), Out(MatrixAction)
    call(act, current_context(), group, more..., entries, length(entries), out)
    return out[]
end

"""
    action_on_vectors(group::MatrixGroup, seeds = ()) -> MatrixAction

The action on the orbits of some vectors, or with no seed on all.
"""
action_on_vectors(group::MatrixGroup, seeds = ()) = matrix_action(C.matrix_group_action_on_vectors, group, seeds, 1)

"""
    action_on_points(group::MatrixGroup, seeds = ()) -> MatrixAction

The action on the orbits of the projective points that some vectors span, or with no seed on all.
"""
action_on_points(group::MatrixGroup, seeds = ()) = matrix_action(C.matrix_group_action_on_points, group, seeds, 1)

"""
    action_on_subspaces(group::MatrixGroup, dimension::Integer, seeds = ()) -> MatrixAction

The action on the orbits of the row spaces of some matrices with this many rows, or with no seed on all such subspaces.
"""
function action_on_subspaces(group::MatrixGroup, rows::Integer, seeds = ())::MatrixAction
    return matrix_action(C.matrix_group_action_on_subspaces, group, seeds, rows, c_number(Csize_t, rows, 0, :dimension))
end

function permutation_by(map::Function, action::MatrixAction, matrix::AbstractMatrix)::Union{Perm,Nothing}
    entries, images, found = c_square(source(action), matrix), Vector{UInt32}(undef, degree(image(action))), Ref{Bool}()
    call(map, current_context(), action, entries, length(entries), length(images), images, found)
    return found[] ? jl_perm(images) : nothing
end

"""
    image_of(action::MatrixAction, matrix::AbstractMatrix) -> Union{Perm,Nothing}

The permutation of a member of the source, or `nothing` for any other matrix.
"""
image_of(action::MatrixAction, matrix::AbstractMatrix) = permutation_by(C.matrix_action_image_of, action, matrix)

"""
    permutation_of(action::MatrixAction, matrix::AbstractMatrix) -> Union{Perm,Nothing}

The permutation of any invertible matrix that permutes the points, or `nothing`. It tests no membership.
"""
function permutation_of(action::MatrixAction, matrix::AbstractMatrix)
    return permutation_by(C.matrix_action_permutation_of, action, matrix)
end

"""
    matrix_of(action::MatrixAction, element::PermLike) -> Matrix{Int}

A member of the source that gives this member of the image. It is unique if the action is faithful.
"""
function matrix_of(action::MatrixAction, element::PermLike)::Matrix{Int}
    perm, entries = Perm(element), Vector{Int64}(undef, dimension(source(action))^2)
    call(C.matrix_action_matrix_of, current_context(), action, perm.images, degree(perm), length(entries), entries)
    return from_rows(entries)
end

"""
    object(action::MatrixAction, point::Integer) -> Matrix{Int}

What a point stands for, as rows: one vector, the basis of a subspace, or one value of the determinant.
"""
function object(action::MatrixAction, point::Integer)::Matrix{Int}
    entries = Vector{Int64}(undef, object_length(action, point))
    call(C.matrix_action_object, current_context(), action, point - 1, length(entries), entries)
    return permutedims(reshape(entries, min(length(entries), dimension(source(action))), :))
end

"""
    point_of(action::MatrixAction, rows::AbstractVecOrMat) -> Union{Int,Nothing}

The point that stands for a vector, for the projective point that it spans, or for the row space of a matrix.
"""
function point_of(action::MatrixAction, rows::AbstractVecOrMat)::Union{Int,Nothing}
    shape = (rows isa AbstractVector ? 1 : size(rows, 1), dimension(source(action)))
    entries, point, found = c_entries(rows, shape, :rows), Ref{UInt32}(), Ref{Bool}()
    call(C.matrix_action_point_of, current_context(), action, entries, length(entries), point, found)
    return found[] ? point[] + 1 : nothing
end

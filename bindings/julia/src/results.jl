# Results that are lists, maps or matrices.

export form, matrices, matrix_of, preimage_of_matrix, set_action, tuple_action

"The results that can be indexed and iterated."
const Listed = Union{ConjugacyClasses,DoubleCosets,Series,SetOrbits,SylowSystem}

entry(series::Series, i::Integer) = term(series, i)
entry(system::SylowSystem, i::Integer) = Pair(subgroup(system, i)...)
entry(list::Listed, i::Integer) = (representative = representative(list, i), size = size(list, i))

Base.getindex(list::Listed, i::Integer) = 1 <= i <= length(list) ? entry(list, i) : throw(BoundsError(list, i))
Base.getindex(list::Listed, indices::AbstractVector{<:Integer}) = [list[i] for i in indices]
Base.iterate(list::Listed, i::Int = 1) = i <= length(list) ? (entry(list, i), i + 1) : nothing
Base.IteratorEltype(::Type{<:Listed}) = Base.EltypeUnknown()
Base.keys(list::Listed) = Base.OneTo(length(list))
Base.firstindex(::Listed) = 1
Base.lastindex(list::Listed) = length(list)
Base.broadcastable(list::Listed) = collect(list)
Base.show(io::IO, list::Listed) = print(io, nameof(typeof(list)), " of length ", length(list))

(map::Union{Homomorphism,Recognition})(element::PermLike) = image_of(map, element)
(map::Homomorphism)(group::Group) = image_of_subgroup(map, group)

function Base.show(io::IO, map::Homomorphism)
    print(io, "Homomorphism from degree ", degree(source(map)), " to degree ", degree(image(map)))
end

function action_with(act::Function, group::Group, points)::Tuple{Vector{Vector{Int}},Homomorphism}
    points, orbit, out = c_list(UInt32, points, 1, :points), Out(PointsHandle), Out(Homomorphism)
    call(act, current_context(), group, points, length(points), orbit, out)
    columns = reshape(jl_value(orbit[], 1), :, degree(image(out[])))
    return collect.(eachcol(columns)), out[]
end

"""
    tuple_action(group::Group, points) -> (orbit, action::Homomorphism)

The action on the images of a tuple of points. Its point `i` stands for `orbit[i]`, and the first is the given tuple.
"""
tuple_action(group::Group, points) = action_with(C.group_tuple_action, group, points)

"""
    set_action(group::Group, points) -> (orbit, action::Homomorphism)

Like [`tuple_action`](@ref) for a set. Each set in `orbit` is an ascending vector.
"""
set_action(group::Group, points) = action_with(C.group_set_action, group, points)

"The square matrix with these entries, row after row."
from_rows(entries::AbstractVector{Int})::Matrix{Int} = permutedims(reshape(entries, isqrt(length(entries)), :))

"""
    matrices(factor::FactorModule) -> Vector{Matrix{Int}}

A matrix for each generator `g` of the first term of the series. Row `j` holds the exponents of `b^g` in the
[`basis`](@ref), where `b` is basis element `j`.
"""
function matrices(factor::FactorModule)::Vector{Matrix{Int}}
    out = Out(PointsHandle)
    call(C.module_matrices, factor, out)
    return map(from_rows, Iterators.partition(jl_value(out[], 0), dimension(factor)^2))
end

"""
    matrix_of(recognition::Recognition, element::PermLike) -> Matrix{Int}

A matrix in SL, Sp, SU or Ω for an element of the source of a classical factor. It is unique up to a scalar, and acts
on row vectors. Its entries are the library's numbers for the elements of the field, which count from 0.
"""
function matrix_of(recognition::Recognition, element::PermLike)::Matrix{Int}
    perm, out = Perm(element), Out(PointsHandle)
    call(C.recognition_matrix_of, current_context(), recognition, perm.images, degree(perm), out)
    return from_rows(jl_value(out[], 0))
end

"""
    form(recognition::Recognition) -> Matrix{Int}

The form that the matrices of a symplectic, unitary or orthogonal factor keep. That is the Gram matrix, or the upper
triangular matrix of the coefficients of a quadratic form.
"""
function form(recognition::Recognition)::Matrix{Int}
    out = Out(PointsHandle)
    call(C.recognition_form, current_context(), recognition, out)
    return from_rows(jl_value(out[], 0))
end

"""
    preimage_of_matrix(recognition::Recognition, matrix::AbstractMatrix) -> Perm

An element of the source that [`matrix_of`](@ref) maps to a scalar multiple of this matrix.
"""
function preimage_of_matrix(recognition::Recognition, matrix::AbstractMatrix)::Perm
    allequal(size(matrix)) || refuse("matrix: it has the size $(size(matrix)), which is not square")
    entries, images = c_list(UInt32, permutedims(matrix), 0, :matrix), Vector{UInt32}(undef, recognition.degree)
    inputs = (current_context(), recognition, entries, length(entries))
    call(C.recognition_preimage_of_matrix, inputs..., length(images), images)
    return jl_perm(images)
end

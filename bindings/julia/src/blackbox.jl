# Groups of any Julia values. The library sees each as a number, in place of a pointer.

"How the elements of a black box are multiplied, inverted and compared."
struct Operations
    multiply::Any
    invert::Any
    equal::Any
end

"A value that the library holds."
struct Lent
    value::Any
    operations::Operations
end

const LENT = Dict{Ptr{Cvoid},Lent}()
const LAST_NUMBER = Threads.Atomic{UInt}(0)

# A finaliser releases elements. It may take a spin lock, since none runs on a thread that holds one.
const LENT_LOCK = Threads.SpinLock()

function lend(value, operations::Operations)::Ptr{Cvoid}
    number = Ptr{Cvoid}(Threads.atomic_add!(LAST_NUMBER, UInt(1)) + 1)
    @lock LENT_LOCK LENT[number] = Lent(value, operations)
    return number
end

lent(number::Ptr{Cvoid})::Lent = @lock LENT_LOCK LENT[number]
reclaim(number::Ptr{Cvoid})::Union{Lent,Nothing} = @lock LENT_LOCK pop!(LENT, number, nothing)

function multiply_lent(::Ptr{Cvoid}, a::Ptr{Cvoid}, b::Ptr{Cvoid})::Ptr{Cvoid}
    (; value, operations) = lent(a)
    return guarded(() -> lend(operations.multiply(value, lent(b).value), operations), C_NULL)
end

function invert_lent(::Ptr{Cvoid}, a::Ptr{Cvoid})::Ptr{Cvoid}
    (; value, operations) = lent(a)
    return guarded(() -> lend(operations.invert(value), operations), C_NULL)
end

function compare_lent(::Ptr{Cvoid}, a::Ptr{Cvoid}, b::Ptr{Cvoid})::Bool
    (; value, operations) = lent(a)
    return guarded(() -> operations.equal(value, lent(b).value), true)
end

release_lent(::Ptr{Cvoid}, a::Ptr{Cvoid})::Nothing = (reclaim(a); nothing)

"Calls `use(numbers, count)` while the library may read these values."
function lending(use, values, operations::Operations)::Nothing
    numbers = Ptr{Cvoid}[]
    try
        foreach(value -> push!(numbers, lend(value, operations)), values)
        use(numbers, length(numbers))
    finally
        foreach(reclaim, numbers)
    end
end

"The values of the `count` elements that `write(numbers)` has the library write."
function receiving(write, count::Integer)::Vector
    numbers = fill(C_NULL, count)
    try
        write(numbers)
        return [lent(number).value for number in numbers]
    finally
        foreach(reclaim, numbers)
    end
end

"The operations of a black box, which each of its elements carries. Even a trivial one can give a random element."
function operations_of(box::BlackBox)::Operations
    number = Ref(C_NULL)
    call(C.blackbox_random_subproducts, current_context(), box, 1, number)
    return reclaim(number[]).operations
end

"""
    BlackBox(generators, length_bound::Integer; multiply = *, invert = inv, equal = ==)

The finite group that these values generate. `length_bound` is at least the length of every chain of subgroups;
log2 of the order will do. The algorithms on it may err, with the probability that each is given.
"""
function BlackBox(generators, length_bound::Integer; multiply = *, invert = inv, equal = ==)
    bound, out = c_number(Csize_t, length_bound, 0, :length_bound), Out(BlackBox)
    callbacks = (
        @cfunction(multiply_lent, Ptr{Cvoid}, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid})),
        @cfunction(invert_lent, Ptr{Cvoid}, (Ptr{Cvoid}, Ptr{Cvoid})),
        @cfunction(compare_lent, Bool, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid})),
        @cfunction(release_lent, Cvoid, (Ptr{Cvoid}, Ptr{Cvoid})),
    )
    lending(generators, Operations(multiply, invert, equal)) do numbers, count
        call(C.blackbox_new, current_context(), callbacks..., C_NULL, numbers, count, bound, out)
    end
    return out[]
end

"The generators of a black box. None is the identity."
function generators(box::BlackBox)::Vector
    return receiving(generator_count(box)) do numbers
        foreach(i -> call(C.blackbox_generator, box, i - 1, Ref(numbers, i)), eachindex(numbers))
    end
end

"The subgroup of a black box that these members generate."
function subgroup(box::BlackBox, elements)::BlackBox
    out = Out(BlackBox)
    lending(elements, operations_of(box)) do numbers, count
        call(C.blackbox_subgroup, current_context(), box, numbers, count, out)
    end
    return out[]
end

"The outputs of a program, for these elements of a black box as its inputs."
function evaluate(box::BlackBox, program::Program, elements)::Vector
    return receiving(output_count(program)) do written
        lending(elements, operations_of(box)) do numbers, count
            call(C.blackbox_evaluate, current_context(), box, program, numbers, count, written)
        end
    end
end

function draw(random::Function, box::BlackBox, count::Integer, more...)::Vector
    count = c_number(Csize_t, count, 0, :count)
    return receiving(numbers -> call(random, current_context(), box, count, more..., numbers), count)
end

export random_subproducts, uniform_elements

"Elements of a black box by product replacement, near uniform in practice. The `seed` setting decides them."
random_elements(box::BlackBox, count::Integer)::Vector = draw(C.blackbox_random_elements, box, count)

"Elements that each avoid any given proper subgroup with probability at least 1/2. The `seed` setting decides them."
random_subproducts(box::BlackBox, count::Integer)::Vector = draw(C.blackbox_random_subproducts, box, count)

"Elements that are proven to be uniform but for `error`, if the order is at most `2^bit_length`."
function uniform_elements(box::BlackBox, count::Integer, bit_length::Integer, error::Real)::Vector
    return draw(C.blackbox_uniform_elements, box, count, c_number(Csize_t, bit_length, 0, :bit_length), Float64(error))
end

function first_terms(series::Function, box::BlackBox, count::Integer, error::Real)::Vector{BlackBox}
    count, written, terms = c_number(Csize_t, count, 0, :count), Ref{Csize_t}(0), BlackBox[]
    pointers = Vector{Ptr{C.permgrp_blackbox}}(undef, count)
    try
        call(series, current_context(), box, count, Float64(error), pointers, written)
    finally
        for pointer in pointers[1:written[]]
            last(push!(terms, BlackBox(Blank()))).pointer = pointer
        end
    end
    return terms
end

"The first `count` terms of the derived series, or fewer if one is trivial. They are right but for the `error`."
derived_series(box::BlackBox, count::Integer, error::Real) = first_terms(C.blackbox_derived_series, box, count, error)

"The first `count` terms of the lower central series, as for [`derived_series`](@ref)."
function lower_central_series(box::BlackBox, count::Integer, error::Real)
    return first_terms(C.blackbox_lower_central_series, box, count, error)
end

"The degree or dimension of a box that [`recognize`](@ref) gave, which must be of this family."
function recognized_as(family::Symbol, box::BlackBox)::Int
    found, parameter = type(box)
    found == family || refuse("blackbox: it was recognised as $found, not as $family")
    return parameter
end

function image_entries(box::BlackBox, element)::Vector{Int}
    out = Out(PointsHandle)
    lending([element], operations_of(box)) do numbers, _
        call(C.blackbox_image_of, current_context(), box, numbers[1], out)
    end
    return jl_value(out[], 0)
end

function element_with(box::BlackBox, entries::Vector{UInt32})
    return only(receiving(out -> call(C.blackbox_preimage_of, current_context(), box, entries, length(entries), out), 1))
end

"The permutation of an element, in a box that was recognised as alternating."
function image_of(box::BlackBox, element)::Perm
    recognized_as(:alternating, box)
    return Perm(image_entries(box, element) .+ 1)
end

"The element for an even permutation, in a box that was recognised as alternating."
function preimage_of(box::BlackBox, element::PermLike)
    n, perm = recognized_as(:alternating, box), Perm(element)
    last_point = max(n, something(findlast(x -> x^perm != x, 1:degree(perm)), 0))
    return element_with(box, UInt32[x^perm - 1 for x in 1:last_point])
end

"A matrix in SL(d,q) for an element, in a box that was recognised as linear. It is unique up to a scalar."
function matrix_of(box::BlackBox, element)::Matrix{Int}
    recognized_as(:linear, box)
    return from_rows(image_entries(box, element))
end

"The element for a scalar multiple of a matrix in SL(d,q), in a box that was recognised as linear."
function preimage_of_matrix(box::BlackBox, matrix::AbstractMatrix)
    recognized_as(:linear, box)
    allequal(size(matrix)) || refuse("matrix: it has the size $(size(matrix)), which is not square")
    return element_with(box, c_list(UInt32, permutedims(matrix), 0, :matrix))
end

# Reading and showing permutations and groups.

export @perm_str, read_group, read_perms

"The most points of a permutation that are shown where the output is limited, and the most digits of an order."
const MOST_SHOWN = 60

function read_with(read::Function, out::Out, text::AbstractString, format::Symbol, first_point)::NamedTuple
    source, format_taken, first_taken = String(text), Ref{Cint}(), Ref{UInt32}()
    first_point in (nothing, 0, 1) || refuse("first_point: $(repr(first_point)) is neither 0 nor 1")
    notation = (c_constant(C.FORMAT, format, :format), something(first_point, -1))
    call(read, current_context(), source, ncodeunits(source), notation..., out, format_taken, first_taken)
    return (format = jl_label(C.FORMAT, format_taken[]), first_point = Int(first_taken[]))
end

"""
    read_group(text; format = :auto, first_point = nothing) -> (; group, format, first_point)

Reads a group, and says how the text was read. `first_point`, 0 or 1, is what the text calls our point 1.
"""
function read_group(text::AbstractString; format::Symbol = :auto, first_point::Union{Integer,Nothing} = nothing)
    out = Out(Group)
    notation = read_with(C.group_read, out, text, format, first_point)
    return (; group = out[], notation...)
end

"""
    read_perms(text; format = :auto, first_point = nothing) -> (; perms, format, first_point)

Like [`read_group`](@ref), for a list of permutations.
"""
function read_perms(text::AbstractString; format::Symbol = :auto, first_point::Union{Integer,Nothing} = nothing)
    out = Out(PermsHandle)
    notation = read_with(C.perms_read, out, text, format, first_point)
    return (; perms = jl_value(out[]), notation...)
end

"""
    parse(Group, text)
    Group(text; degree)

Reads generators in cycle notation, or as GAP, Magma, OSCAR, Sage or another system prints them. The text counts
points from 1, unless it has the point 0 or is from a system that counts from 0.
"""
Base.parse(::Type{Group}, text::AbstractString) = read_group(text).group
function Group(text::AbstractString; degree::Union{Integer,Nothing} = nothing)
    group = parse(Group, text)
    isnothing(degree) && return group
    return Group(is_sparse(group) ? sparse_generators(group) : generators(group); degree)
end

"""
    parse(Perm, text)
    Perm(text)

Reads one permutation, whose points count from 1.
"""
function Base.parse(::Type{Perm}, text::AbstractString)
    perms = read_perms(text; first_point = 1).perms
    length(perms) == 1 || throw(ParseError("the text has $(length(perms)) permutations instead of one"))
    return only(perms)
end
Perm(text::AbstractString) = parse(Perm, text)

"""
    perm"(1,2,3)(4,5)"

The permutation with these cycles.
"""
macro perm_str(text::String)
    return parse(Perm, text)
end

function Base.print(io::IO, perm::Perm)
    isone(perm) && return print(io, "()")
    room = get(io, :limit, false)::Bool ? MOST_SHOWN : typemax(Int)
    for cycle in cycles(perm)
        print(io, '(')
        join(io, Iterators.take(cycle, room), ',')
        length(cycle) > room && return print(io, "…")
        print(io, ')')
        room -= length(cycle)
    end
end

Base.show(io::IO, ::MIME"text/plain", perm::Perm) = print(io, perm)
Base.show(io::IO, perm::Perm) = print(io, "perm\"", perm, '"')

function Base.show(io::IO, group::Group)
    group.pointer == C_NULL && return print(io, "Group(…)")
    # An interrupt or a limit that was meant for computations must not stop the showing.
    if is_sparse(group)
        generators_shown = repr(under_defaults(sparse_generators, group); context = io)
        return print(io, "Group(", generators_shown, "; degree = ", degree(group), ')')
    end
    print(io, "Group([")
    join(io, (repr(perm; context = io) for perm in under_defaults(generators, group)), ", ")
    print(io, "]; degree = ", degree(group), ')')
end

"This computes nothing, so it shows the order only if that is known."
function Base.show(io::IO, ::MIME"text/plain", group::Group)
    group.pointer == C_NULL && return show(io, group)
    print(io, "Permutation group of degree ", degree(group))
    has_proven_order(group) || return nothing
    digits = sum(exponent * log10(prime) for (prime, exponent) in under_defaults(factored_order, group); init = 0.0)
    print(io, " and order ", digits < MOST_SHOWN ? under_defaults(order, group) : "about 10^$(round(Int, digits))")
end

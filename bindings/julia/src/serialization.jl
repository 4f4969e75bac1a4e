# Copying and storing. Julia's own ways would copy a pointer, or store it as NULL.

# Handles are immutable, but for a walk through the elements.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle
Base.deepcopy_internal(::Elements, ::IdDict) = refuse("a walk through the elements cannot be copied")

"The form in which a group is stored as the images of its generators."
const STORED_FORM = 1
"The form in which a sparse group is stored as the points that they move."
const SPARSE_FORM = 2

function Serialization.serialize(stream::Serialization.AbstractSerializer, group::Group)
    Serialization.serialize_type(stream, Group)
    if is_sparse(group)
        return Serialization.serialize(stream, (SPARSE_FORM, degree(group), flat_pairs(sparse_generators(group))))
    end
    images = Vector{UInt32}.(generators(group))
    Serialization.serialize(stream, (STORED_FORM, degree(group), images))
end

function Serialization.deserialize(stream::Serialization.AbstractSerializer, ::Type{Group})
    form, degree, images = Serialization.deserialize(stream)
    form == SPARSE_FORM && return Group(from_flat_pairs(images...); degree)
    form == STORED_FORM || refuse("the group is stored in form $form, which needs a newer Permgrp")
    return Group(images; degree)
end

function Serialization.serialize(::Serialization.AbstractSerializer, handle::Handle)
    refuse("a $(nameof(typeof(handle))) cannot be serialised; store the group, and compute it again")
end

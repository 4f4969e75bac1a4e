/* The library's results as GAP objects. */

#include "bridge.h"

#include <stdlib.h>
#include <string.h>

#define DEFINE_RELEASE(name) \
    void release_##name(void *pointer) { permgrp_##name##_free(pointer); }
DEFINE_RELEASE(string)
DEFINE_RELEASE(integer)
DEFINE_RELEASE(points)
DEFINE_RELEASE(perms)
DEFINE_RELEASE(partition)
DEFINE_RELEASE(partitions)
DEFINE_RELEASE(word)
DEFINE_RELEASE(program)

Output *output(Call *call, int position, Convert convert, Release release, size_t detail)
{
    if (call->output_count == MOST_OUTPUTS)
        Panic("permgrp: a function has too many outputs");
    Output *out = &call->outputs[call->output_count++];
    *out = (Output){.call = call, .position = position, .convert = convert, .release = release, .detail = detail};
    return out;
}

/* An output that the library writes into an array of ours. */
void *output_array(Call *call, int position, Convert convert, size_t count, size_t size)
{
    void *array = scratch(call, count, size);
    return output(call, position, convert, NULL, count)->value.pointer = array;
}

Obj new_unsigned(uint64_t number)
{
    return GAP_MakeObjInt(&(UInt){number}, 1);
}

void append(Obj list, Obj entry)
{
    GAP_AssList(list, GAP_LenList(list) + 1, entry);
}

Obj as_boolean(Output *out) { return out->value.boolean ? True : False; }
Obj as_int32(Output *out) { return GAP_NewObjIntFromInt(out->value.int32); }
Obj as_uint32(Output *out) { return GAP_NewObjIntFromInt(out->value.uint32); }
Obj as_int64(Output *out) { return ObjInt_Int8(out->value.int64); }
Obj as_uint64(Output *out) { return new_unsigned(out->value.uint64); }
Obj as_double(Output *out) { return GAP_NewMacFloat(out->value.real); }
Obj as_point(Output *out) { return new_unsigned((uint64_t)out->value.uint32 + 1); }
Obj as_index(Output *out) { return new_unsigned(out->value.size + 1); }
Obj as_size(Output *out) { return new_unsigned(out->value.size); }
Obj as_string(Output *out) { return GAP_MakeString(out->value.pointer); }
Obj as_permutation(Output *out) { return new_permutation(out->value.pointer, out->detail); }

Obj as_handle(Output *out)
{
    Obj handle = new_handle(out->detail, out->value.pointer);
    out->value.pointer = NULL;
    return handle;
}

Obj as_booleans(Output *out)
{
    const bool *values = out->value.pointer;
    Obj list = GAP_NewPlist(out->detail);
    for (size_t i = 0; i < out->detail; i++)
        append(list, values[i] ? True : False);
    return list;
}

Obj as_entries(Output *out)
{
    const int64_t *entries = out->value.pointer;
    Obj list = GAP_NewPlist(out->detail);
    for (size_t i = 0; i < out->detail; i++)
        append(list, ObjInt_Int8(entries[i]));
    return list;
}

Obj as_integer(Output *out)
{
    size_t count;
    require_ok(permgrp_integer_limb_count(out->value.pointer, &count));
    uint64_t *limbs = scratch(out->call, count, sizeof *limbs);
    require_ok(permgrp_integer_to_limbs(out->value.pointer, count, limbs));
    return GAP_MakeObjInt((const UInt *)limbs, count);
}

/* Pairs of a prime and its exponent, as `Collected(Factors(n))` gives. */
Obj as_factors(Output *out)
{
    size_t count;
    require_ok(permgrp_integer_factor_count(out->value.pointer, &count));
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++) {
        uint32_t prime;
        uint64_t exponent;
        require_ok(permgrp_integer_factor(out->value.pointer, i, &prime, &exponent));
        append(list, NewPlistFromArgs(GAP_NewObjIntFromInt(prime), new_unsigned(exponent)));
    }
    return list;
}

Obj new_numbers(const uint32_t *numbers, size_t count, int first)
{
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++)
        GAP_AssList(list, i + 1, GAP_NewObjIntFromInt((Int)numbers[i] + first));
    return list;
}

static Obj new_letters(const int32_t *letters, size_t count)
{
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++)
        append(list, GAP_NewObjIntFromInt(letters[i]));
    return list;
}

Obj as_points(Output *out)
{
    return new_numbers(permgrp_points_data(out->value.pointer), permgrp_points_len(out->value.pointer), 1);
}

Obj as_numbers(Output *out)
{
    return new_numbers(permgrp_points_data(out->value.pointer), permgrp_points_len(out->value.pointer), 0);
}

Obj as_word(Output *out)
{
    return new_letters(permgrp_word_data(out->value.pointer), permgrp_word_len(out->value.pointer));
}

/* The number of inputs, the factors of the steps, and the outputs. */
Obj as_program(Output *out)
{
    const permgrp_program *program = out->value.pointer;
    Obj steps = new_letters(permgrp_program_steps_data(program), 2 * permgrp_program_step_count(program));
    Obj outputs = new_letters(permgrp_program_outputs_data(program), permgrp_program_output_count(program));
    return NewPlistFromArgs(new_unsigned(permgrp_program_input_count(program)), steps, outputs);
}

Obj new_permutation(const uint32_t *images, size_t degree)
{
    while (degree > 0 && images[degree - 1] == degree - 1)
        degree--;
    if (degree > (size_t)1 << 16) {
        Obj perm = NEW_PERM4(degree);
        memcpy(ADDR_PERM4(perm), images, degree * sizeof *images);
        return perm;
    }
    Obj perm = NEW_PERM2(degree);
    UInt2 *narrow = ADDR_PERM2(perm);
    for (size_t x = 0; x < degree; x++)
        narrow[x] = images[x];
    return perm;
}

Obj as_perms(Output *out)
{
    const permgrp_perms *perms = out->value.pointer;
    size_t count = permgrp_perms_len(perms), degree = permgrp_perms_degree(perms);
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++)
        append(list, new_permutation(permgrp_perms_data(perms) + i * degree, degree));
    return list;
}

Obj as_cells(Output *out)
{
    size_t count = permgrp_partition_len(out->value.pointer), size;
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++) {
        const uint32_t *points;
        require_ok(permgrp_partition_cell(out->value.pointer, i, &points, &size));
        append(list, new_numbers(points, size, 1));
    }
    return list;
}

Obj as_partitions(Output *out)
{
    size_t count = permgrp_partitions_len(out->value.pointer);
    Obj list = GAP_NewPlist(count);
    for (size_t i = 0; i < count; i++) {
        permgrp_partition *partition;
        require_ok(permgrp_partitions_get(out->value.pointer, i, &partition));
        volatile Obj keeper = new_handle(KIND_partition, partition);
        append(list, as_cells(&(Output){.value.pointer = partition}));
        (void)keeper;
    }
    return list;
}

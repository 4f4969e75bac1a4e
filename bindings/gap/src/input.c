/* GAP objects as the library's arguments. */

#include "bridge.h"

#include <string.h>

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "the package needs a 64-bit GAP");

/* The library's own limit on points and degrees. */
#define MOST_POINTS ((UInt)1 << 31)

static NORETURN void refuse(const char *expected, Obj given)
{
    if (GAP_IsSmallInt(given))
        ErrorMayQuit("permgrp: expected %s, not %d", (Int)expected, GAP_ValueInt(given));
    const char *kind = given ? TNAM_OBJ(given) : "hole";
    ErrorMayQuit(strchr("aeiou", kind[0]) ? "permgrp: expected %s, not an %s" : "permgrp: expected %s, not a %s",
                 (Int)expected, (Int)kind);
}

Obj argument(Call *call, int i)
{
    Obj value = GAP_ElmList(call->arguments, i);
    if (!value)
        ErrorMayQuitNrAtLeastArgs(i, GAP_LenList(call->arguments));
    return value;
}

static uint64_t number(Obj value, uint64_t first, uint64_t most)
{
    if (IS_INTOBJ(value) && INT_INTOBJ(value) >= (Int)first && (UInt)INT_INTOBJ(value) <= most)
        return INT_INTOBJ(value) - first;
    if (!GAP_IsInt(value) || GAP_LT(value, new_unsigned(first)))
        refuse(first ? "a positive integer" : "a nonnegative integer", value);
    if (GAP_LT(new_unsigned(most), value))
        refuse("a smaller integer", value);
    return (GAP_IsSmallInt(value) ? (UInt)GAP_ValueInt(value) : *GAP_AddrInt(value)) - first;
}

uint64_t in_number(Call *call, int i, uint64_t first, uint64_t most)
{
    return number(argument(call, i), first, most);
}

static int64_t signed_number(Obj value, int64_t most)
{
    if (!GAP_IsInt(value))
        refuse("an integer", value);
    if (GAP_LT(value, ObjInt_Int8(-most - 1)) || GAP_LT(ObjInt_Int8(most), value))
        refuse("an integer nearer to 0", value);
    return Int8_ObjInt(value);
}

int64_t in_signed(Call *call, int i, int64_t most)
{
    return signed_number(argument(call, i), most);
}

bool in_boolean(Call *call, int i)
{
    if (argument(call, i) != True && argument(call, i) != False)
        refuse("true or false", argument(call, i));
    return argument(call, i) == True;
}

double in_double(Call *call, int i)
{
    if (!GAP_IsMacFloat(argument(call, i)))
        refuse("a float", argument(call, i));
    return GAP_ValueMacFloat(argument(call, i));
}

size_t in_length(Call *call, int i)
{
    if (!GAP_IsList(argument(call, i)))
        refuse("a list", argument(call, i));
    return GAP_LenList(argument(call, i));
}

static Obj entry(Call *call, int i, size_t k)
{
    return GAP_ElmList(argument(call, i), k + 1);
}

const char *in_text(Call *call, int i)
{
    if (!IsStringConv(argument(call, i)))
        refuse("a string", argument(call, i));
    size_t length = in_length(call, i);
    char *text = scratch(call, length, 1);
    return memcpy(text, GAP_CSTR_STRING(argument(call, i)), length);
}

const uint32_t *in_numbers(Call *call, int i, int first)
{
    size_t count = in_length(call, i);
    uint32_t *numbers = scratch(call, count, sizeof *numbers);
    for (size_t k = 0; k < count; k++)
        numbers[k] = number(entry(call, i, k), first, UINT32_MAX);
    return numbers;
}

const size_t *in_sizes(Call *call, int i)
{
    size_t count = in_length(call, i), *sizes = scratch(call, count, sizeof *sizes);
    for (size_t k = 0; k < count; k++)
        sizes[k] = number(entry(call, i, k), 0, UINT32_MAX);
    return sizes;
}

const int64_t *in_entries(Call *call, int i)
{
    size_t count = in_length(call, i);
    int64_t *entries = scratch(call, count, sizeof *entries);
    for (size_t k = 0; k < count; k++) {
        Obj value = entry(call, i, k);
        entries[k] = IS_INTOBJ(value) ? INT_INTOBJ(value) : signed_number(value, INT64_MAX);
    }
    return entries;
}

const int32_t *in_letters(Call *call, int i)
{
    size_t count = in_length(call, i);
    int32_t *letters = scratch(call, count, sizeof *letters);
    for (size_t k = 0; k < count; k++) {
        Obj letter = entry(call, i, k);
        if (!GAP_IsSmallInt(letter) || GAP_ValueInt(letter) != (int32_t)GAP_ValueInt(letter))
            refuse("a letter", letter);
        letters[k] = GAP_ValueInt(letter);
    }
    return letters;
}

const permgrp_integer *in_integer(Call *call, int i)
{
    Obj value = argument(call, i);
    permgrp_integer *integer;
    if (GAP_IsLargeInt(value) && GAP_SizeInt(value) > 0)
        require_ok(permgrp_integer_from_limbs((const uint64_t *)GAP_AddrInt(value), GAP_SizeInt(value), &integer));
    else
        require_ok(permgrp_integer_from_uint64(number(value, 0, UINT64_MAX), &integer));
    return own(call, integer, release_integer);
}

/* Below, argument i is one permutation or a list of them. */
static Obj permutation(Call *call, int i, bool is_list, size_t k)
{
    Obj value = is_list ? entry(call, i, k) : argument(call, i);
    if (!value || !IS_PERM(value))
        refuse("a permutation", value);
    return value;
}

/* The largest moved point, which can be below the degree that GAP stores. */
size_t in_degree(Call *call, int i, bool is_list)
{
    size_t degree = 0;
    for (size_t k = 0, count = is_list ? in_length(call, i) : 1; k < count; k++) {
        size_t moved = LargestMovedPointPerm(permutation(call, i, is_list, k));
        degree = moved > degree ? moved : degree;
    }
    return degree;
}

static void copy_images(Obj perm, size_t degree, uint32_t *images)
{
    size_t moved = LargestMovedPointPerm(perm), x = 0;
    if (moved > degree)
        ErrorMayQuit("permgrp: a permutation moves %d, which is past the degree %d", moved, degree);
    if (IS_PERM4(perm))
        memcpy(images, CONST_ADDR_PERM4(perm), (x = moved) * sizeof *images);
    for (; x < moved; x++)
        images[x] = CONST_ADDR_PERM2(perm)[x];
    for (; x < degree; x++)
        images[x] = x;
}

const uint32_t *in_images(Call *call, int i, bool is_list, size_t degree)
{
    if (degree > MOST_POINTS)
        refuse("a degree of at most 2^31", new_unsigned(degree));
    size_t count = is_list ? in_length(call, i) : 1;
    uint32_t *images = scratch(call, count, degree * sizeof *images);
    for (size_t k = 0; k < count; k++)
        copy_images(permutation(call, i, is_list, k), degree, images + k * degree);
    return images;
}

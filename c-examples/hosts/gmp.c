/* An order into a GMP integer, without passing through decimal.
   cc gmp.c $(pkg-config --cflags --libs permgrp gmp) */
#include "../example.h"
#include <gmp.h>

static void to_mpz(const permgrp_context *context, mpz_t value, const permgrp_integer *integer) {
    size_t count;
    must(permgrp_integer_multiply_out(context, integer));
    must(permgrp_integer_limb_count(integer, &count));
    uint64_t *limbs = calloc(count + 1, sizeof *limbs);
    if (!limbs) perror("error"), exit(1);
    must(permgrp_integer_to_limbs(integer, count, limbs));
    mpz_import(value, count, -1, sizeof *limbs, 0, 0, limbs);
    free(limbs);
}

int main(void) {
    permgrp_group *group;
    permgrp_integer *order;
    must(permgrp_group_symmetric(NULL, 1000, &group));
    must(permgrp_group_order(NULL, group, &order));

    mpz_t ours, factorial;
    mpz_inits(ours, factorial, NULL);
    to_mpz(NULL, ours, order);
    mpz_fac_ui(factorial, 1000);
    printf("the order of Sym(1000) has %zu bits and is %s1000!\n", mpz_sizeinbase(ours, 2),
           mpz_cmp(ours, factorial) == 0 ? "" : "not ");

    mpz_clears(ours, factorial, NULL);
    permgrp_integer_free(order);
    permgrp_group_free(group);
    return 0;
}

# The results that are objects of their own.

@testset "lists" begin
    s4 = symmetric(4)
    series = chief_series(s4)
    @test order.(series) == [24, 12, 4, 1] && series[end] == Group() && factor_name(series, 3) == "C2^2"
    @test repr(series) == "Series of length 4"
    classes = conjugacy_classes(s4)
    @test isone(classes[1].representative)
    @test all(class.size * order(element_centralizer(s4, class.representative)) == 24 for class in classes)
    @test sum(coset.size for coset in double_cosets(s4, cyclic(2), cyclic(3))) == 24
    @test Tuple.(set_orbits(dihedral(4), 2)) == [([1, 2], 4), ([1, 3], 2)]
    @test [prime => order(sylow) for (prime, sylow) in sylow_system(s4)] == [2 => 8, 3 => 3]
    @test order.(minimal_normal_subgroups(s4)) == [4]
    sequence = polycyclic_sequence(s4)
    @test all(element(sequence, exponents(sequence, g)) == g for g in s4)
    factor = factor_module(series, 3)
    for (g, matrix) in zip(generators(series[1]), matrices(factor)), (j, b) in enumerate(basis(factor))
        @test b^g == prod(basis(factor) .^ matrix[j, :])
    end
end

@testset "maps" begin
    s4 = symmetric(4)
    pairs, action = set_action(s4, [2, 1, 2])
    @test pairs[1] == [1, 2] && length(pairs) == 6
    @test all(pairs[i^action(g)] == sort(pairs[i] .^ g) for g in s4, i in 1:6)
    @test all(preimage_of(action, action(g)) == g for g in s4) && order(action(cyclic(3))) == 3
    @test first(tuple_action(s4, [3, 1]))[1] == [3, 1] && first(tuple_action(s4, [])) == [[]]
    @test kernel(homomorphism(s4, [sign(g) == 1 ? [1] : [2, 1] for g in generators(s4)])) == alternating(4)
    group = psl(3, 3)
    recognition = recognize_factor(group)
    a, b = rand(Xoshiro(1), group, 2)
    @test type(recognition) == (:linear, 3, 3) && preimage_of(recognition, recognition(a)) == a
    left, right = matrix_of(recognition, a), matrix_of(recognition, b)
    product = [sum(left[i, :] .* right[:, j]) % 3 for i in 1:3, j in 1:3]
    @test preimage_of_matrix(recognition, product) == a * b
    @test form(recognize_factor(classical(:unitary, 3, 3, :none, :points))) == [0 0 1; 0 1 0; 1 0 0]
end

@testset "words" begin
    group, g = mathieu(11), rand(Xoshiro(1), mathieu(11))
    @test prod(generators(group)[abs(k)]^sign(k) for k in short_word(group, g)) == g
    recipe = program(group, [g])
    @test evaluate(Program(input_count(recipe), steps(recipe), outputs(recipe)), generators(group)) == [g]
    s3 = Presentation(2, [[1, 1], [2, 2, 2], [1, 2, 1, 2]])
    @test subgroup_index(s3) == 6 && subgroup_index(s3, [[1]]) == 3 && relators(s3)[2] == [2, 2, 2]
    @test order(Group(coset_action(s3))) == 6
end

@testset "black boxes" begin
    box = BlackBox(generators(symmetric(3)), 2)
    as_group(box::BlackBox) = Group(generators(box))
    @test order.(as_group.(derived_series(box, 4, 0.01))) == [6, 3, 1]
    @test order.(as_group.(lower_central_series(box, 3, 0.01))) == [6, 3, 3]
    @test !is_abelian(box) && as_group(normal_closure(box, subgroup(box, [perm"(1,2)"]), 0.01)) == symmetric(3)
    @test all(in(symmetric(3)), [random_elements(box, 5); random_subproducts(box, 5)])
    residues = BlackBox([3], 4; multiply = (a, b) -> (a + b) % 10, invert = a -> mod(-a, 10))
    @test evaluate(residues, program_from_word(2, [1, 1, -2]), [4, 1]) == [7]
    @test generators(subgroup(subgroup(residues, [0]), [0])) == []
    @test_throws DomainError BlackBox([1], 4; multiply = (a, b) -> throw(DomainError(a)), invert = -)
end

@testset "black boxes with proven random elements" begin
    box = BlackBox(repeat(generators(symmetric(3)), 40), 2)
    @test sort(unique(uniform_elements(BlackBox([1], 1; multiply = xor, invert = identity), 20, 1, 0.99))) == [0, 1]
    @test is_transitive(Group(generators(with_same_orbits(box, 3, 1e-3))))
    @test order(Group(generators(reduce_generators(with_sampling(box, :short_subproducts), 0.1)))) == 6
end

@testset "recognised black boxes" begin
    box, (a, b) = BlackBox(generators(psl(2, 4)), 4), random_elements(psl(2, 4), 2)
    as_alternating, as_linear = recognize(box, :alternating, 5), recognize(box, :linear, 2, 5)
    @test type(as_alternating) == (:alternating, 5, 0) && is_satisfied_by(relators(as_linear), generators(as_linear))
    @test preimage_of(as_alternating, image_of(as_alternating, a) * image_of(as_alternating, b)) == a * b
    @test preimage_of(as_alternating, perm"(1,2,3)") == generators(as_alternating)[2]
    @test preimage_of_matrix(as_linear, mod.(matrix_of(as_linear, a) * matrix_of(as_linear, b), 5)) == a * b
    @test_throws "recognised as linear" image_of(as_linear, a)
end

@testset "a black box that is gone holds no value" begin
    GC.gc()
    @test isempty(Permgrp.LENT)
end

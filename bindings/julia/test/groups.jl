# Groups as collections, and each way in which a generated function converts.

@testset "a collection" begin
    s4 = Group([[2, 3, 4, 1], [2, 1]])
    @test order(s4) isa BigInt && length(s4) == 24 && factored_order(s4) == [2 => 3, 3 => 1]
    @test order(symmetric(300)) == factorial(big(300))
    @test s4 == symmetric(4) == Group(generators(s4); degree = 9) != alternating(4)
    @test hash(s4) == hash(Group(generators(s4); degree = 9))
    @test alternating(4) ⊆ s4 ⊈ alternating(4) && order(dihedral(4) ∩ alternating(4)) == 4
    @test [2, 1] in s4 && perm"(4,5)" ∉ s4 && "text" ∉ s4
    @test in.([perm"(1,2)", perm"(1,2,3)"], alternating(4)) == [false, true]
    members = collect(s4)
    @test members == [g for g in s4] && allunique(members) && issorted(members) && all(in(s4), members)
    @test rank.(s4, members) == 1:24 && unrank.(s4, 1:24) == members
    huge = symmetric(50)
    @test rank(huge, unrank(huge, order(huge) - 5)) == order(huge) - 5 && length(first(huge, 3)) == 3
    @test rand(Xoshiro(1), huge) == rand(Xoshiro(1), huge) != rand(Xoshiro(2), huge)
    @test Set(rand(Xoshiro(1), s4, 500)) == Set(members) && rand(s4) in s4
    @test collect(Group()) == [one(Perm)] && degree(Group([]; degree = 3)) == 3
    @test cyclic(3)^perm"(1,5)" == Group(perm"(5,2,3)")
end

@testset "text" begin
    group = Group("(1,2,3), (1,2)")
    @test repr("text/plain", group) == "Permutation group of degree 3" && !has_proven_order(group)
    @test eval(Meta.parse(repr(group))) == group && degree(Group("(1,2)"; degree = 4)) == 4
    @test order(group) == 6 && endswith(repr("text/plain", group), "and order 6")
    @test endswith(repr("text/plain", symmetric(100)), "about 10^158")
    @test read_group("[[1, 2, 0]]"; format = :json) == (group = cyclic(3), format = :json, first_point = 0)
    @test read_perms("(1,2)"; first_point = 0).perms == [perm"(2,3)"]
end

@testset "points and indices count from 1" begin
    group = Group(perm"(1,2,3,4)", perm"(1,3)", perm"(6,7)")
    @test orbits(group) == [[1, 2, 3, 4], [5], [6, 7]] && sort(orbit(group, 7)) == [6, 7]
    @test minimal_image(group, [4, 7]) == [1, 6]
    @test Set([4, 7] .^ minimal_image_element(group, (4, 7))) == Set([1, 6])
    @test all_minimal_blocks(dihedral(4)) == [[[1, 3], [2, 4]]]
    @test order(image(block_action(dihedral(4), [[2, 4], [3, 1]]))) == 2
    chain = stabilizer_chain(group, [2, 7])
    @test base(chain)[1:2] == [2, 7] && sort(basic_orbit(chain, 2)) == [6, 7]
    @test 2^transversal(chain, 1, 4) == 4 && Group(strong_generators(chain)) == group
    @test stabilizer(chain, 2) == pointwise_stabilizer(group, 2:2)
    @test from_strong_generators(base(group), strong_generators(group)) == group
end

@testset "other numbers do not" begin
    @test abelian_invariants(cyclic(12)) == [3, 4] && transitivity(mathieu(12)) == 5
    @test order(hall_subgroup(symmetric(4), [2])) == 8 && order(p_core(symmetric(4), 2)) == 4
    @test onan_scott_type(psl(2, 7)) == :almost_simple
    @test order(classical(:orthogonal_minus, 6, 2, :general, :points)) == 51840
    @test has_vouched_order(with_order(Group(generators(mathieu(11))), 7920))
    @test contains_each(alternating(4), [[2, 1], perm"(2,3,4)"]) == [false, true]
end

@testset "searches agree with a filter" begin
    group = symmetric(5)
    moved(x::Integer, g::Perm) = x^g
    moved(x::AbstractSet, g::Perm) = Set(moved(entry, g) for entry in x)
    moved(x, g::Perm) = map(entry -> moved(entry, g), x)
    for x in Any[2, (5, 1), Set([1, 5]), [Set([1, 2]), Set([4, 5])], Set([Set([1, 2]), Set([2, 5])])]
        @test collect(stabilizer(group, x)) == filter(g -> moved(x, g) == x, collect(group))
        target = moved(x, perm"(1,2,3,4,5)")
        @test moved(x, transporter(group, x, target)) == target
    end
    pentagon = [i => mod1(i + 1, 5) for i in 1:5]
    @test stabilizer(group, graph(pentagon)) == dihedral(5) && stabilizer(group, digraph(pentagon)) == cyclic(5)
    @test stabilizer(group, graph(pentagon; colors = [1])) == Group(perm"(2,5)(3,4)")
    @test order(stabilizer(group, unordered_partition([1:2, 3:4]))) == 8
    @test perm"(1,2)"^conjugating_element(group, [2, 1], perm"(1,3)") == perm"(1,3)"
    @test isnothing(conjugating_element(group, [2, 1], perm"(1,2,3)"))
    @test find_subgroup(g -> 5^g == 5, group) == symmetric(4)
    keeps_five(points, images) = (points[end] == 5) == (images[end] == 5)
    @test find_subgroup(g -> 5^g == 5, group; may_hold = keeps_five) == symmetric(4)
    @test order(find_element(g -> order(g) == 6, group)) == 6 && isnothing(find_element(Returns(false), group))
end

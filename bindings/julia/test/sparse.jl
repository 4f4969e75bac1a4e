# Groups that hold only the points which their generators move.

@testset "cycles and pairs give the group that images give" begin
    listed = from_cycles([[(2, 1), (3, 4, 5)], [], [[7], [2, 3]]])
    @test cycles(listed) == [[[1, 2], [3, 4, 5]], [], [[2, 3]]]
    @test (length(listed), least_degree(listed), pairs(listed)[3]) == (3, 5, [2 => 3, 3 => 2])
    @test cycles(from_pairs(pairs(listed))) == cycles(listed)
    @test generators(Group(listed)) == [perm"(1,2)(3,4,5)", perm"()", perm"(2,3)"]
    group = Group(listed; degree = 300)
    @test Perm.(generators(Group(sparse_strong_generators(group); degree = 300))) == strong_generators(group)
    @test contains_sparse(group, from_pairs([Dict(1 => 5, 5 => 1)])) && !contains_sparse(group, from_cycles([[(5, 6)]]))
end

@testset "nothing is written out" begin
    group = Group(from_cycles([[(1, 2^30, 2^31)], [(1, 2^30)]]))
    with_settings(memory_limit = 2^20) do
        @test is_sparse(group) && degree(group) == 2^31 && order(group) == 6
        @test cycles(sparse_generators(pointwise_stabilizer(group, [1]))) == [[[2^30, 2^31]]]
        @test repr(group) == "Group(from_cycles([[[1, $(2^30), $(2^31)]], [[1, $(2^30)]]]); degree = $(2^31))"
        stored = IOBuffer()
        serialize(stored, group)
        @test position(stored) < 1000 && deserialize(seekstart(stored)) == group
        @test_throws Permgrp.MemoryError generators(group)
    end
    @test is_sparse(Group("(1,2), (5,1000)"; degree = 10^9))
end

@testset "bad input is refused" begin
    @test_throws "repeated" from_cycles([[(1, 2), (2, 3)]])
    @test_throws "is no list" from_cycles([[2, 1]])
    @test_throws "is below 1" from_pairs([[0 => 1, 1 => 0]])
    @test_throws "instead of 2" from_pairs([[(1, 2, 3)]])
    @test_throws "not below 2" Group(from_cycles([[(1, 3)]]); degree = 2)
end

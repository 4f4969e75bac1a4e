shear, turn, flip = [1 1; 0 1], [0 -1; 1 0], [-1 0; 0 1]

@testset "a faithful action" begin
    group = MatrixGroup(ring_residues(12), [shear, turn])
    action = faithful_action(group)
    @test order(group) == order(image(action)) == 1152
    @test matrix_of(action, image_of(action, turn)) == mod.(turn, 12)
    @test turn in group && !(flip in group)
    @test isnothing(image_of(action, flip)) && !isnothing(permutation_of(action, flip))
end

@testset "objects" begin
    group = MatrixGroup(ring_field_with_polynomial(3, [1, 0, 1]), [shear, turn, [1 3; 0 1]])
    line = action_on_points(group)
    @test object(line, 5) == [3 1] && point_of(line, [6, 2]) == 5
    @test isnothing(point_of(action_on_vectors(group, [[1, 0]]), [0, 0]))
    @test object(action_on_subspaces(group, 2, [shear]), 1) == [1 0; 0 1]
end

@testset "refusals and constructors" begin
    @test !is_finite(MatrixGroup(ring_integers(), [shear]))
    @test_throws "singular" MatrixGroup(ring_field(5), [[1 1; 1 1]])
    @test_throws "instead of" MatrixGroup(ring_field(5), [shear, ones(Int, 1, 1)])
    @test order.([suzuki(8), weyl("F", 4), abelian([4, 6])]) == [29120, 1152, 24]
    @test order(semidirect_product(cyclic(7), cyclic(3), [Perm([3, 4, 5, 6, 7, 1, 2])])) == 21
end

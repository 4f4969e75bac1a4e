# GAP's own algorithms give the same answers on top of the replaced operations.

Sizes := groups -> SortedList(List(groups, Size));

Scripts := [
  Exponent, IsSupersolvableGroup, IsAlmostSimpleGroup, CommutatorLength, AbelianInvariantsMultiplier,
  G -> Size(FrattiniSubgroup(G)),
  G -> Size(SupersolvableResiduum(G)),
  G -> Size(AutomorphismGroup(G)),
  G -> Size(G / Socle(G)),
  G -> Size(Range(IsomorphismFpGroup(G))),
  G -> Size(Range(IsomorphismFpGroupByChiefSeries(G))),
  G -> Size(Image(SmallerDegreePermutationRepresentation(G))),
  G -> Size(Image(MaximalAbelianQuotient(G))),
  G -> Size(Group(SmallGeneratingSet(G))),
  G -> Size(FittingFreeLiftSetup(G).radical),
  G -> Sizes(NormalSubgroups(G)),
  G -> Sizes(MaximalNormalSubgroups(G)),
  G -> Sizes(MaximalSubgroupClassReps(G)),
  G -> Sizes(LowIndexSubgroups(G, 4)),
  G -> Sizes(DirectFactorsOfGroup(G)),
  G -> Sizes(RationalClasses(G)),
  G -> Sizes(PCentralSeries(SylowSubgroup(G, 2), 2)),
  G -> Sizes(ComplementClassesRepresentatives(G, FittingSubgroup(G))),
  G -> Sizes(DoubleCosets(G, SylowSubgroup(G, 2), SylowSubgroup(G, 3))),
  G -> Sizes(Filtered(Flat([HallSubgroup(G, [2, 3])]), IsGroup)),
  G -> Length(ChiefSeriesThrough(G, [DerivedSubgroup(G)])),
  G -> Length(GQuotients(G, SymmetricGroup(3))),
  G -> SortedList(List(Irr(G), DegreeOfCharacter)),
  G -> SortedList(OrdersClassRepresentatives(CharacterTable(G))),
  G -> IsomorphismGroups(G, Fresh(G^(1,70))) <> fail,
  G -> Sizes(ConjugacyClassesSubgroups(SylowSubgroup(G, 3))),
  G -> LGWeights(SpecialPcgs(SolvableRadical(G))),
  G -> Length(MinimalGeneratingSet(SolvableRadical(G))),
];

Check("switch", case -> Tiny(case) and Size(case.G) <= 2000 and PValuation(Size(case.G), 2) <= 6, case ->
  ForAll(Sample([1 .. Length(Scripts)], 4), function(i)
    local on;
    PermgrpEnable();
    on := Scripts[i](Fresh(case.G));
    PermgrpDisable();
    return on = Scripts[i](Fresh(case.G));
  end));

namespace FastVariates.Mixtures;

/// <summary>
/// Draws at each position from the distribution that it chose. Distributions of one <see cref="Family"/> form a group, and
/// any other is a group alone. A group that is often chosen is drawn at every position, and its values are kept where it was
/// chosen. The others are drawn at just the positions that chose them. None of this changes a value.
/// </summary>
internal sealed class Selection : Pool
{
    private readonly Group[] _groups;
    private readonly int[] _likely;

    // For each distribution, its group and its place there. They hold the bits of integers, since lanes load doubles.
    private readonly double[] _groupOf, _memberOf;

    // Whether every distribution is its own member of the only group.
    private readonly bool _isOnePool;

    /// <param name="distributions">What the positions choose among.</param>
    /// <param name="weights">How often each is chosen, which is never if 0; equal if null.</param>
    public Selection(IReadOnlyList<UnivariateDistribution> distributions, double[]? weights = null)
        : base(distributions.All(distribution => distribution is DiscreteDistribution))
    {
        int count = distributions.Count;
        weights ??= [.. Enumerable.Repeat(1.0, count)];
        double[] shares = WeightList.Probabilities(weights);

        // A distribution that is listed twice is one member.
        int[][] listings =
        [
            .. Enumerable.Range(0, count).Where(i => weights[i] > 0)
                .GroupBy(i => distributions[i], ReferenceEqualityComparer.Instance).Select(same => same.ToArray()),
        ];
        List<Group> groups = [];
        (_groupOf, _memberOf) = (new double[count], new double[count]);
        foreach (IGrouping<Family?, int[]> family in listings.GroupBy(listing => Family.Of(distributions[listing[0]])))
        {
            bool pooled = family.Count() >= family.Key?.LeastMembers;
            foreach (int[][] members in family.Chunk(pooled ? count : 1))
            {
                double share = 0;
                for (int member = 0; member < members.Length; member++)
                {
                    foreach (int i in members[member])
                    {
                        (_groupOf[i], _memberOf[i]) = (ParameterTable.AsEntry(groups.Count), ParameterTable.AsEntry(member));
                        share += shares[i];
                    }
                }

                UnivariateDistribution[] drawn = Array.ConvertAll(members, listing => distributions[listing[0]]);
                groups.Add(new Group(pooled ? family.Key!.Create(drawn) : new PoolOfOne(drawn[0]), drawn[0], share));
            }
        }

        _groups = [.. groups];
        _likely = [.. Enumerable.Range(0, _groups.Length).Where(group => _groups[group].IsLikely)];
        _isOnePool = _groups.Length == 1 && listings.Length == count;
    }

    public int GroupCount => _groups.Length;

    [MethodImpl(AggressiveOptimization)]
    protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
    {
        if (_isOnePool)
        {
            _groups[0].Pool.Draw(draws, members, destination, IsWhole);
            return;
        }

        using var scratch = Scratch.Open();
        Span<double> groups = scratch.Take<double>(draws.Count);
        Lookup.Fill(_groupOf, members, groups);

        // A list's words cost much more than a run's, so a list is never drawn at positions that did not choose the group.
        ReadOnlySpan<int> likely = draws.IsRun || _groups.Length == 1 ? _likely : default;
        DrawEverywhere(draws, likely, members, groups, destination);
        if (likely.Length < _groups.Length)
        {
            Span<int> order = GroupSort.Order(groups, _groups.Length, !likely.IsEmpty, scratch);
            DrawPicked(draws, order, members, groups, destination);
        }
    }

    /// <summary>Draws some groups everywhere, and turns the group numbers of the positions served into NaN.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void DrawEverywhere(
        in Draws draws, ReadOnlySpan<int> likely, ReadOnlySpan<long> choices, Span<double> groups, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> values = scratch.Take<double>(draws.Count), members = scratch.Take<double>(draws.Count);
        foreach (int group in likely)
        {
            Pool pool = _groups[group].Pool;
            if (pool is not PoolOfOne)
            {
                Lookup.Fill(_memberOf, choices, members);
                Pass.Map(new MemberOrFirst(group), groups, members, members);
            }

            pool.Draw(draws, MemoryMarshal.Cast<double, long>(members), values, IsWhole);
            var step = new KeepChosen(group, groups, values, destination);
            Pass.Run<KeepChosen, double>(ref step, draws.Count);
        }
    }

    /// <summary>Draws the elements in <paramref name="order"/>, where those of a group are together.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void DrawPicked(
        in Draws draws, ReadOnlySpan<int> order, ReadOnlySpan<long> choices, ReadOnlySpan<double> groups,
        Span<double> destination)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<long> numbers = MemoryMarshal.Cast<double, long>(groups);
        ReadOnlySpan<long> memberOf = MemoryMarshal.Cast<double, long>(_memberOf);

        // A whole vector costs less than a remainder taken lane by lane.
        int room = Simd.WholeVectors(order.Length);
        Span<ulong> positions = scratch.Take<ulong>(room);
        Span<long> members = scratch.Take<long>(room);
        Span<double> values = scratch.Take<double>(room);
        for (int count; !order.IsEmpty; order = order[count..])
        {
            long number = numbers[order[0]];
            for (count = 0; count < order.Length && numbers[order[count]] == number; count++)
            {
                (positions[count], members[count]) = (draws[order[count]], memberOf[(int)choices[order[count]]]);
            }

            Group group = _groups[number];
            int padded = group.CanDrawAhead ? Simd.WholeVectors(count) : count;
            for (int j = count; j < padded; j++)
            {
                (positions[j], members[j]) = (positions[0], members[0]);
            }

            group.Pool.Draw(draws.Pick(positions[..padded]), members[..padded], values[..padded], IsWhole);
            for (int j = 0; j < count; j++)
            {
                destination[order[j]] = values[j];
            }
        }
    }

    // Read as a real, a group number is subnormal, which can be slow. So it is compared as the fraction of a real in [1, 2).
    [MethodImpl(AggressiveInlining)]
    private static V IsGroup<V>(V number, int group)
        where V : struct, ILanes<V, double> => V.Equal(number | 1.0, V.FromBits((uint)group) | 1.0);

    private readonly struct Group(Pool pool, UnivariateDistribution first, double share)
    {
        public Pool Pool => pool;

        public bool CanDrawAhead { get; } = first.CanDrawAhead;

        // Sorting out a position and picking its words costs about as much as five cheap variates, or two from a pool.
        // Drawing nested compositions everywhere would multiply the waste at each level.
        public bool IsLikely { get; } =
            first.CanDrawAhead && share >= (first is IComposite ? 0.99 : pool is PoolOfOne ? 3.0 / 16 : 0.4);
    }

    private sealed class PoolOfOne(UnivariateDistribution distribution) : Pool(distribution is DiscreteDistribution)
    {
        [MethodImpl(AggressiveOptimization)]
        protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
        {
            if (IsWhole)
            {
                ((DiscreteDistribution)distribution).Draw(draws, MemoryMarshal.Cast<double, long>(destination));
            }
            else
            {
                distribution.Draw(draws, destination);
            }
        }
    }

    /// <summary>
    /// Keeps the member of each position that chose the group, and gives the others member 0, which every pool has.
    /// </summary>
    private readonly struct MemberOrFirst(int group) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V number, V member)
            where V : struct, ILanes<V, double> => member & IsGroup(number, group);
    }

    private readonly ref struct KeepChosen(int group, Span<double> groups, ReadOnlySpan<double> values, Span<double> destination)
        : IStep<double>
    {
        private readonly Span<double> _groups = groups, _destination = destination;
        private readonly ReadOnlySpan<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V number = V.Load(_groups, i), chosen = IsGroup(number, group);
            V.Store(V.Select(chosen, V.Load(_values, i), V.Load(_destination, i)), _destination, i);
            V.Store(number | chosen, _groups, i);
        }
    }
}

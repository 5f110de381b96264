namespace FastVariates.Kernels;

/// <summary>
/// The normal, truncated to a window. A window that holds a sixteenth of the mass or more is sampled by inversion. Any other
/// is narrow or in a tail, where an exponential fits closely, and is sampled by rejection as an offset from the bound nearer
/// the mean.
/// </summary>
internal readonly struct TruncatedNormal
{
    private const double LeastInvertedMass = 1.0 / 16;

    private readonly Inversion _inversion;
    private readonly ExponentialProposal _proposal;

    /// <summary>The window is not empty and lies within 1e300 deviations of the mean.</summary>
    public TruncatedNormal(double mean, double deviation, double minimum, double maximum)
    {
        double low = (minimum - mean) / deviation, high = (maximum - mean) / deviation;
        var bounds = new Interval(Math.Max(minimum, double.MinValue), Math.Min(maximum, double.MaxValue));
        if (low < 2 && high > -2)
        {
            (double below, double centredLow) = Split(low);
            (double above, double negatedHigh) = Split(-high);
            double mass = -negatedHigh - centredLow;
            IsInverted = mass >= LeastInvertedMass;
            _inversion = new Inversion(new Depth(below, above, mass), 2 * centredLow, 2 * mass, mean, deviation, bounds);
        }

        if (!IsInverted)
        {
            _proposal = low >= -high
                ? new ExponentialProposal(low, minimum, 1, deviation, maximum - minimum, bounds)
                : new ExponentialProposal(-high, maximum, -1, deviation, maximum - minimum, bounds);
        }
    }

    public bool IsInverted { get; }

    /// <summary>The same in a pool.</summary>
    public PooledForm PooledForm =>
        IsInverted ? new(Inversion.FillPool, _inversion.ParameterRow) : new(ProposalPool.Fill, _proposal.ParameterRow);

    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> destination)
    {
        if (IsInverted)
        {
            _inversion.Fill(draws, destination);
        }
        else
        {
            Rejection.Run(_proposal, draws, _proposal.Start, destination);
        }
    }

    /// <summary>Φ(z) and Φ(z) − ½, each to its own relative precision, for z &lt; 2.</summary>
    private static (double Tail, double Centred) Split(double z)
    {
        const double InverseRootTwoPi = 0.3989422804014327;
        if (z < -40)
        {
            return (0, -0.5);
        }

        double density = InverseRootTwoPi * PortableMath.Exp(-0.5 * z * z);
        if (z <= -2)
        {
            // Laplace's continued fraction for Mills' ratio.
            double fraction = -z;
            for (int n = 12 + (int)(400 / (z * z)); n > 0; n--)
            {
                fraction = (n / fraction) - z;
            }

            return (density / fraction, (density / fraction) - 0.5);
        }

        // z + z³/3 + z⁵/(3·5) + …
        double sum = 1;
        for (int n = 51; n > 1; n -= 2)
        {
            sum = 1 + (sum * (z * z / n));
        }

        return (0.5 + (density * z * sum), density * z * sum);
    }

    /// <summary>The <see cref="Probit.Depth"/> of below + mass u, with each tail summed from its own end.</summary>
    private readonly struct Depth(double below, double above, double mass) : IMap<double>, IFormula
    {
        // The probit's fit ends at this depth, which is 8.29 deviations from the mean.
        private const double Deepest = 36;

        public double[] ParameterRow => [below, above, mass];

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => Of<V>(u, below, above, mass);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V u, V unused, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => Of(u, p.Get<V>(0), p.Get<V>(1), p.Get<V>(2));

        [MethodImpl(AggressiveInlining)]
        private static V Of<V>(V u, V below, V above, V mass)
            where V : struct, ILanes<V, double> =>
            V.Min(Deepest, Logarithm.Negated(V.Fma(u, mass, below) * 4.0 * V.Fma(1.0 - u, mass, above)));
    }

    private readonly struct Inversion(Depth depths, double start, double slope, double mean, double deviation, Interval bounds)
        : IMap2<double>, IFormula
    {
        private readonly double _least = bounds.Minimum, _most = bounds.Maximum;

        public double[] ParameterRow => [.. depths.ParameterRow, start, slope, mean, deviation, _least, _most];

        [MethodImpl(AggressiveOptimization)]
        public static void FillPool(in Draws draws, Parameters p, Span<double> destination)
        {
            using var scratch = Scratch.Open();
            Span<double> u = scratch.Take<double>(draws.Count);
            Standard.Uniform(draws, u);
            p.Map<Depth>(u, u, destination);
            p.Map<Inversion>(u, destination, destination);
        }

        [MethodImpl(AggressiveOptimization)]
        public void Fill(in Draws draws, Span<double> destination)
        {
            using var scratch = Scratch.Open();
            Span<double> u = scratch.Take<double>(draws.Count);
            Standard.Uniform(draws, u);
            Pass.Map(depths, u, destination);
            Pass.Map(this, u, destination, destination);
        }

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V depth)
            where V : struct, ILanes<V, double> => Of<V>(u, depth, start, slope, mean, deviation, _least, _most);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V u, V depth, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            Of(u, depth, p.Get<V>(3), p.Get<V>(4), p.Get<V>(5), p.Get<V>(6), p.Get<V>(7), p.Get<V>(8));

        // The probit of p is 2p − 1 times a function of the depth. Forming 2p − 1 directly keeps small values precise.
        [MethodImpl(AggressiveInlining)]
        private static V Of<V>(V u, V depth, V start, V slope, V mean, V deviation, V least, V most)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(V.Fma(Probit.Of<V>(1.0, depth) * V.Fma(u, slope, start), deviation, mean), least, most);
    }

    /// <summary>
    /// Robert's (1995) exponential proposal, cut to the window. In deviations, near is the distance from the mean to the
    /// nearer bound, and touch is the offset from that bound at which the proposal touches the density. An offset t is
    /// exponential with the rate near + touch, and is accepted with probability exp(−(t − touch)² / 2), which is over 90% of
    /// the time.
    /// </summary>
    private readonly struct ExponentialProposal : IAttempt, IMap2<double>, IFormula
    {
        // The fall is the rate times the width. Below the least, the exponential is uniform to the last bit. No uniform
        // reaches past the most, so the window is cut there.
        private const double LeastFall = 1.0 / (1L << 60), MostFall = 40;

        private readonly Fraction _fraction;
        private readonly double _touch, _standardSpan, _span, _least, _most;

        public ExponentialProposal(double near, double start, double direction, double deviation, double width, Interval bounds)
        {
            double standardWidth = width / deviation;
            _touch = Math.Min(standardWidth / 2, 2 / (near + Math.Sqrt((near * near) + 4)));
            double rate = near + _touch;
            bool isCut = rate * standardWidth > MostFall;
            double fall = isCut ? MostFall : Math.Max(LeastFall, rate * standardWidth);
            _standardSpan = isCut ? MostFall / rate : standardWidth;
            _span = direction * (isCut ? deviation * _standardSpan : width);
            _fraction = new Fraction(PortableMath.ExpM1(-fall), -1 / fall);
            (Start, _least, _most) = (start, bounds.Minimum, bounds.Maximum);
        }

        public double Start { get; }

        public double[] ParameterRow => [.. _fraction.ParameterRow, Start, _span, _standardSpan, _touch, _least, _most];

        [MethodImpl(AggressiveOptimization)]
        public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
        {
            using var scratch = Scratch.Open();
            Span<double> tests = scratch.Take<double>(draws.Count);
            draws.Read(candidates, tests);
            Pass.Map(_fraction, candidates, candidates);
            Pass.Map(this, candidates, tests, candidates);
        }

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V fraction, V word)
            where V : struct, ILanes<V, double> => Of<V>(fraction, word, Start, _span, _standardSpan, _touch, _least, _most);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V fraction, V word, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            Of(fraction, word, p.Get<V>(2), p.Get<V>(3), p.Get<V>(4), p.Get<V>(5), p.Get<V>(6), p.Get<V>(7));

        [MethodImpl(AggressiveInlining)]
        private static V Of<V>(V fraction, V word, V start, V span, V standardSpan, V touch, V least, V most)
            where V : struct, ILanes<V, double>
        {
            V miss = V.Fma(fraction, standardSpan, -touch);
            V accepted = miss * miss * 0.5 <= Logarithm.Negated(Unit.Open(word));
            return V.Select(accepted, Saturation.Within(V.Fma(fraction, span, start), least, most), double.NaN);
        }
    }

    private readonly ref struct ProposalPool(Parameters parameters) : IAttempt
    {
        private readonly Parameters _parameters = parameters;

        [MethodImpl(AggressiveOptimization)]
        public static void Fill(in Draws draws, Parameters p, Span<double> destination)
        {
            Rejection.Run(new ProposalPool(p), draws, double.NaN, destination);
            Pass.Map(default(OrIfNaN), destination, p[2], destination);
        }

        [MethodImpl(AggressiveOptimization)]
        public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
        {
            using var scratch = Scratch.Open();
            Span<double> tests = scratch.Take<double>(draws.Count);
            Parameters p = _parameters.Select(elements, scratch);
            draws.Read(candidates, tests);
            p.Map<Fraction>(candidates);
            p.Map<ExponentialProposal>(candidates, tests, candidates);
        }
    }

    /// <summary>Inverts an exponential cut to [0, 1], given e^−rate − 1 and −1 / rate.</summary>
    private readonly struct Fraction(double drop, double negatedScale) : IMap<double>, IFormula
    {
        public double[] ParameterRow => [drop, negatedScale];

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => NearOne.Log1P(Unit.Open(word) * drop) * negatedScale;

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V word, V unused, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => NearOne.Log1P(Unit.Open(word) * p.Get<V>(0)) * p.Get<V>(1);
    }
}

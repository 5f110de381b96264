namespace FastVariates;

/// <summary>The normal distribution, with density exp(−(x − μ)² / 2σ²) / (σ √(2π)) on all reals.</summary>
/// <remarks>
/// <see cref="NormalMethod"/> gives each algorithm and its reach into the tails. Under an approximate method the support
/// and the moments are still those of the normal that it imitates.
/// </remarks>
public sealed class NormalDistribution : ContinuousDistribution
{
    /// <summary>No method gives a standard normal beyond this.</summary>
    internal const double Reach = 13;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">μ, which is finite.</param>
    /// <param name="standardDeviation">σ, at least 0. |μ| + 13 σ must be finite.</param>
    /// <param name="method">The algorithm.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public NormalDistribution(double mean = 0, double standardDeviation = 1, NormalMethod method = NormalMethod.Default)
    {
        Mean = Require.Finite(mean);
        StandardDeviation = Require.NonNegative(standardDeviation);
        Method = method == NormalMethod.Default ? method : Require.Defined(method);
        if (!double.IsFinite(Magnitude))
        {
            throw Require.Refusal(
                nameof(standardDeviation), standardDeviation, $"small enough that |mean| + {Reach} deviations is finite");
        }
    }

    /// <summary>The algorithm.</summary>
    public NormalMethod Method { get; }

    /// <inheritdoc/>
    public override Interval Support => StandardDeviation == 0 ? new(Mean, Mean) : Interval.Reals;

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation { get; }

    /// <inheritdoc/>
    public override double Variance => StandardDeviation * StandardDeviation;

    /// <inheritdoc/>
    public override double Skewness => StandardDeviation == 0 ? double.NaN : 0;

    /// <inheritdoc/>
    public override double ExcessKurtosis => StandardDeviation == 0 ? double.NaN : 0;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => Plane.BlockLength
        * (Method is NormalMethod.Default or NormalMethod.Ziggurat ? 8 : Method == NormalMethod.BoxMuller ? 4 : 2);

    internal override int SingleChunkLength => 8 * Plane.BlockLength;

    internal override double Magnitude => Math.Abs(Mean) + (Reach * StandardDeviation);

    /// <summary>The exact normal law.</summary>
    internal static DensityLaw LawOf(double mean, double deviation) =>
        new ClosedForm<Formulas>(default, deviation == 0 ? new(mean, mean) : Interval.Reals, mean, deviation);

    /// <summary>Whether a law is an exact normal one.</summary>
    internal static bool IsExact(ProbabilityLaw? law) => law is ClosedForm<Formulas>;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        if (Method is NormalMethod.Default or NormalMethod.Ziggurat)
        {
            Ziggurat.Normal(draws, Mean, StandardDeviation, destination);
        }
        else
        {
            DrawByOtherMethod(draws, destination);
        }
    }

    // Kept apart, so that a process which draws the usual normal does not load the types of these kernels.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void DrawByOtherMethod(in Draws draws, Span<double> destination)
    {
        switch (Method)
        {
            case NormalMethod.BoxMuller:
                BoxMuller.Fill(draws, Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Polar:
                Polar.Fill(draws, Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Inversion when draws.Edition == 2:
                NormalInversion.FillByQuotient(draws, Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Inversion:
                NormalInversion.Fill(draws, Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Rejection:
                Rejection.Run(new NormalRejection(Mean, StandardDeviation), draws, Mean, destination);
                break;
            case NormalMethod.SumOf12:
                NormalApproximations.SumOf12(draws, Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Teichroew:
                NormalApproximations.Teichroew(draws, Mean, StandardDeviation, destination);
                break;
            default:
                NormalApproximations.Lambda(draws, Mean, StandardDeviation, destination);
                break;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        switch (Method)
        {
            case NormalMethod.Default or NormalMethod.BoxMuller when draws.Edition == 2:
                SingleBoxMuller.Fill(draws, (float)Mean, StandardDeviation, destination);
                break;
            case NormalMethod.Inversion when draws.Edition == 2 && SingleInversion.SuitsScale(StandardDeviation):
                SingleInversion.Fill(draws, new NormalQuantile((float)Mean, (float)StandardDeviation), destination);
                break;
            case NormalMethod.Default or NormalMethod.BoxMuller:
                BoxMuller.Fill(draws, (float)Mean, (float)StandardDeviation, destination);
                break;
            case NormalMethod.Inversion:
                NormalInversion.Fill(draws, (float)Mean, (float)StandardDeviation, destination);
                break;
            default:
                base.Draw(draws, destination);
                break;
        }
    }

    // Normals are most of what models draw on points. No point lies so far out that it needs the law's slower quantile.
    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        if (IsExact(Law))
        {
            points.Read(0, columns);
            NormalInversion.FromTails(columns[..points.Count], Mean, StandardDeviation);
        }
        else
        {
            base.Invert(points, columns);
        }
    }

    private protected override ProbabilityLaw? CreateLaw() => Method switch
    {
        _ when StandardDeviation == 0 => LawOf(Mean, 0),
        NormalMethod.SumOf12 => PlacedLaws.Of(SumOfTwelveLaw.Standard, Mean, StandardDeviation),
        NormalMethod.Teichroew => PlacedLaws.Of(TeichroewLaw.Standard, Mean, StandardDeviation),
        NormalMethod.Lambda => PlacedLaws.Of(GeneralizedLambdaDistribution.NormalFit().Law, Mean, StandardDeviation),
        _ => LawOf(Mean, StandardDeviation),
    };

    private readonly struct Formulas : IClosedForm
    {
        public static StandardVariate Variate => StandardVariate.Normal;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double> => Gaussian.Tail(z);

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V z)
            where V : struct, ILanes<V, double> => z;

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double> => Gaussian.LogDensity(z);
    }
}

namespace FastVariates;

/// <summary>
/// Von Neumann's rejection method: a candidate x is accepted with probability density(x) / envelope(x). The law is exact
/// at any acceptance rate from 1e-6.
/// </summary>
/// <remarks>
/// Every candidate is checked, and the constructor tries 4,096 of its own. A fill throws an
/// <see cref="InvalidOperationException"/> if it meets a density that is negative, NaN or above the envelope, or if it
/// rejects 2^26 candidates for one value. A seed gives the same values each time if your functions depend on x alone. A
/// parallel fill calls them from several threads. The moments are estimated by quadrature, and are NaN where that fails.
/// </remarks>
public sealed class RejectionDistribution : ContinuousDistribution, IComposite
{
    private readonly ContinuousDistribution _proposal;
    private readonly EnvelopeRejection _rejection;
    private readonly Lazy<double> _acceptanceRate;
    private readonly Lazy<MomentSet> _moments;
    private readonly int _depth;

    /// <summary>Rejection under a bound on an interval.</summary>
    /// <param name="density">Any multiple of the density.</param>
    /// <param name="minimum">The lower end.</param>
    /// <param name="maximum">The upper end, which is finite and above the minimum.</param>
    /// <param name="bound">A finite number that the function never exceeds on the interval.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or a trial candidate shows a fault.</exception>
    public RejectionDistribution(Func<double, double> density, double minimum, double maximum, double bound)
        : this(new UserFunction(density), new UniformDistribution(minimum, maximum), null, Require.Positive(bound))
    {
    }

    /// <inheritdoc cref="RejectionDistribution(Func{double, double}, double, double, double)"/>
    public RejectionDistribution(BatchFunction density, double minimum, double maximum, double bound)
        : this(new UserFunction(density), new UniformDistribution(minimum, maximum), null, Require.Positive(bound))
    {
    }

    /// <summary>Rejection under an envelope.</summary>
    /// <param name="density">Any multiple of the density.</param>
    /// <param name="proposal">The distribution of the candidates.</param>
    /// <param name="envelope">A multiple of the proposal's density that <paramref name="density"/> never exceeds.</param>
    /// <exception cref="ArgumentException">A parameter is null, or a trial candidate shows a fault.</exception>
    public RejectionDistribution(Func<double, double> density, ContinuousDistribution proposal, Func<double, double> envelope)
        : this(new UserFunction(density), proposal, new UserFunction(envelope), 0)
    {
    }

    /// <inheritdoc cref="RejectionDistribution(Func{double, double}, ContinuousDistribution, Func{double, double})"/>
    public RejectionDistribution(
        BatchFunction density,
        ContinuousDistribution proposal,
        BatchFunction envelope)
        : this(new UserFunction(density), proposal, new UserFunction(envelope), 0)
    {
    }

    private RejectionDistribution(UserFunction density, ContinuousDistribution proposal, UserFunction? envelope, double bound)
    {
        ArgumentNullException.ThrowIfNull(proposal);
        _proposal = proposal;
        _depth = Parts.Depth([proposal], nameof(proposal));
        _rejection = new EnvelopeRejection(density, proposal, envelope, bound);
        try
        {
            _rejection.Pilot(4096);
        }
        catch (InvalidOperationException fault)
        {
            throw new ArgumentException(fault.Message, nameof(density), fault);
        }

        _acceptanceRate = new(() => _rejection.Pilot(1 << 24));
        _moments = new(() => MomentsOf(density, proposal.Support));
    }

    /// <summary>
    /// The share of candidates that are accepted. It is estimated on first use from up to 2^24 fixed candidates, to a
    /// standard error of 0.1% of itself where those suffice.
    /// </summary>
    /// <exception cref="InvalidOperationException">One of those candidates shows a fault.</exception>
    public double AcceptanceRate => _acceptanceRate.Value;

    /// <summary>The support of the candidates.</summary>
    public override Interval Support => _proposal.Support;

    int IComposite.Depth => _depth;

    internal override MomentSet JointMoments => _moments.Value;

    internal override int ChunkLength => 4 * Plane.BlockLength;

    internal override bool CanDrawAhead => false;

    internal override double Magnitude => _proposal.Magnitude;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Parts.RequireStack(this);
        _rejection.Fill(draws, destination);
    }

    private protected override ProbabilityLaw? CreateLaw() => null;

    private static MomentSet MomentsOf(UserFunction density, Interval support)
    {
        try
        {
            return CombinedMoments.Of(NumericalInversionDistribution.FromDensity(density, support));
        }
        catch (ArgumentException)
        {
            return new MomentSet(double.NaN, double.NaN, double.NaN, double.NaN);
        }
    }
}

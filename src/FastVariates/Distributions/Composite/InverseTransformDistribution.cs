namespace FastVariates;

/// <summary>The inverse transform method: your quantile function of one uniform u, from 2^-53 to 1 − 2^-53.</summary>
/// <remarks>
/// The function is called only for values that are asked for, and for the moments, which are estimated by quadrature. A
/// seed gives the same values each time if the function's result depends on u alone. An infinite result becomes the largest
/// finite value of its sign, and a NaN throws an <see cref="InvalidOperationException"/>. A parallel fill calls the
/// function from several threads.
/// </remarks>
public sealed class InverseTransformDistribution : ContinuousDistribution
{
    private readonly UserFunction _quantile;
    private readonly Lazy<MomentSet> _moments;

    /// <summary>Creates the distribution from a function of one value.</summary>
    /// <param name="quantile">The inverse of the distribution function.</param>
    /// <exception cref="ArgumentNullException">The function is null.</exception>
    public InverseTransformDistribution(Func<double, double> quantile)
        : this(new UserFunction(quantile))
    {
    }

    /// <summary>Creates the distribution from a function of a span.</summary>
    /// <param name="quantile">Writes the quantile of each element of the first span to the second.</param>
    /// <exception cref="ArgumentNullException">The function is null.</exception>
    public InverseTransformDistribution(BatchFunction quantile)
        : this(new UserFunction(quantile))
    {
    }

    private InverseTransformDistribution(UserFunction quantile)
    {
        _quantile = quantile;
        _moments = new(() => QuantileMoments.Of(quantile.At, octaves: 40));
    }

    /// <summary>All reals, since nothing is known of the function.</summary>
    public override Interval Support => Interval.Reals;

    internal override MomentSet JointMoments => _moments.Value;

    internal override bool CanDrawAhead => false;

    internal override double Magnitude => 0;

    internal override bool CanInvert => true;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, u);
        Evaluate(u, destination);
    }

    internal override void FromTails(Span<double> tails)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(tails.Length);
        Pass.Map(default(UniformOfTail), tails, u);
        Evaluate(u, tails);
    }

    private protected override ProbabilityLaw? CreateLaw() => null;

    [MethodImpl(AggressiveOptimization)]
    private void Evaluate(ReadOnlySpan<double> u, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        _quantile.Evaluate(u, destination);
        Span<int> faults = LaneList.OfNaNs(destination, scratch.Take<int>(u.Length + 1));
        if (!faults.IsEmpty)
        {
            throw new InvalidOperationException(
                FormattableString.Invariant($"The quantile must be a number, but is NaN at {u[faults[0]]}."));
        }

        Pass.Map(new Confined(Support), destination, destination);
    }
}

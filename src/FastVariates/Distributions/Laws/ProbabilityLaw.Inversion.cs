namespace FastVariates;

/// <summary>A point together with its two tails, so that they are worked out only once.</summary>
internal readonly record struct Cut(double X, Tails Tails);

/// <summary>
/// What inversion and truncation need of a law. The defaults suit one that is smooth, so few laws override them.
/// </summary>
internal abstract partial class ProbabilityLaw
{
    private QuantileMap? _fastQuantile;

    /// <summary>The vectorised quantile function, which is built on first use.</summary>
    public QuantileMap FastQuantile => _fastQuantile ??= new QuantileMap(this);

    /// <summary>
    /// The evenly spaced points that hold all of the probability, or null. Their masses must change smoothly between the
    /// <see cref="Corners"/>.
    /// </summary>
    public virtual Lattice? Lattice => null;

    /// <summary>The points, in any order, at which a list or a part makes the density or the masses jump.</summary>
    public virtual IEnumerable<double> Corners => [];

    public Cut CutAt(double x) => new(x, TailsAt(x));

    /// <summary>
    /// P(low &lt; X ≤ high) × 2^lift. It keeps its relative accuracy in a narrow interval, and where it would underflow
    /// without the lift.
    /// </summary>
    public double MassBetween(double low, double high, int lift = 0) => MassBetween(CutAt(low), CutAt(high), lift);

    /// <inheritdoc cref="MassBetween(double, double, int)"/>
    public double MassBetween(Cut low, Cut high, int lift)
    {
        if (low.X >= high.X || high.X < Minimum || low.X >= Maximum)
        {
            return 0;
        }

        // The error of a tail grows with its logarithm, so less of a far tail may cancel.
        double tail = Math.Min(high.Tails.Lower, low.Tails.Upper), difference = high.Tails.MassSince(low.Tails);
        return tail > 1e-290 && difference >= tail * Math.Min(0.25, (3 - Math.ILogB(tail)) / 700.0)
            ? Math.ScaleB(difference, lift)
            : SumBetween(low.X, high.X, lift);
    }

    /// <summary>
    /// <see cref="MassBetween(double, double, int)"/> as a sum or an integral, for where a difference of tails would
    /// cancel.
    /// </summary>
    protected abstract double SumBetween(double low, double high, int lift);
}

namespace FastVariates.Estimation;

/// <summary>
/// The values of one cell of a bin. They are either all equal, or taken to be spread smoothly between two ends.
/// </summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
/// <param name="Mass">Their count, or the sum of their weights.</param>
/// <param name="Bin">The number of their bin.</param>
/// <param name="Cell">Which of its cells they are.</param>
/// <param name="Error">How far a quantile here may lie from the even spread.</param>
internal readonly record struct Segment(double Low, double High, double Mass, int Bin, int Cell, double Error)
{
    /// <summary>
    /// The slope of the density, which runs in a line from (1 − tilt) times its mean at the lower end to (1 + tilt) times it
    /// at the upper.
    /// </summary>
    public double Tilt { get; init; }

    /// <summary>The mass that may lie elsewhere in the segment than its line says, such as that of a hidden tie.</summary>
    public double StrayMass { get; init; }

    public double Width => High - Low;

    /// <summary>The share of the values that are above <paramref name="x"/>, or at it too.</summary>
    public double ShareAbove(double x, bool orAt)
    {
        if (Low == High)
        {
            return Low > x || (orAt && Low == x) ? 1 : 0;
        }

        // Between two whole numbers, the values are taken to be whole too.
        bool isWhole = Width >= 2 && double.IsInteger(Low) && double.IsInteger(High);
        double below = isWhole ? ((orAt ? Math.Ceiling(x) - 1 : Math.Floor(x)) - Low) / (Width - 1) : (x - Low) / Width;
        below = Math.Clamp(below, 0, 1);
        return (1 - below) * (1 + (Tilt * below));
    }

    /// <summary>The mean of max(value − x, 0), and that of its square.</summary>
    public (double Mean, double Square) Excess(double x)
    {
        double share = ShareAbove(x, orAt: false), low = Math.Max(Low - x, 0), high = High - x;
        if (!(share > 0))
        {
            return (0, 0);
        }

        double above = Low == High ? 0 : Math.Min(high / Width, 1), lean = Tilt * above * above * above * Width / 6;
        return ((share * (low + high) / 2) + lean, share * ((low * low) + (low * high) + (high * high)) / 3);
    }
}

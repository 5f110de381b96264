namespace FastVariates;

/// <summary>
/// Cuts a law's quantile function into <see cref="Piece"/>s. As in Derflinger, Hörmann and Leydold (2010), it picks values,
/// takes their tails and interpolates backwards, so a piece costs a dozen evaluations and no search.
/// </summary>
/// <remarks>
/// For a law on a <see cref="Lattice"/>, a value here is the index of a point, and a curve passes through its steps.
/// </remarks>
internal sealed class PieceFitter
{
    /// <summary>The relative error in the smaller tail that no piece exceeds.</summary>
    public const double Tolerance = 1e-10;

    // The checks are stricter than the tolerance, since the error between them can be a little larger.
    private const double CheckedError = Tolerance / 4, CheckedUlps = 3;

    // The even points of a stretch are interpolated, and the odd ones check the result.
    private const int LastPoint = 2 * Sextic.Degree;

    // This bounds the time. What is left when the splits run out stays unfitted.
    private const int MostSplits = 8192;

    private static readonly double[] ChebyshevPoints =
        [.. Enumerable.Range(0, LastPoint + 1).Select(i => (1 - PortableMath.Cos(Math.PI * i / LastPoint)) / 2)];

    private readonly ProbabilityLaw _law;
    private readonly double[] _corners;

    public PieceFitter(ProbabilityLaw law)
    {
        (_law, Lattice) = (law, law.Lattice);

        // A corner that may be an atom gets a stretch of its own.
        double[] corners = [.. law.Corners.Select(ValueOf)];
        _corners = law is DensityLaw ? corners : [.. corners, .. corners.Select(Before)];
        Array.Sort(_corners);
    }

    public Lattice? Lattice { get; }

    /// <summary>The finite value that has a signed tail. The two halves share one median.</summary>
    public double ValueAt(double tail) => ValueOf(_law.QuantileAt(tail == -0.5 ? 0.5 : tail));

    /// <summary>The signed tail of a value on a given side. It rises with the value.</summary>
    public double TailOf(double value, bool upper)
    {
        Tails tails = _law.TailsAt(PointOf(value));
        return upper ? -tails.Upper : tails.Lower;
    }

    public double PointOf(double value) => Lattice?.Point(value) ?? value;

    /// <summary>The last value below this one.</summary>
    public double Before(double value) => Math.Min(Math.BitDecrement(value), Lattice is null ? value : value - 1);

    /// <summary>
    /// Adds the pieces for the values above that of one signed tail, up to that of a later one on the same side.
    /// </summary>
    /// <returns>The tail at which the pieces end.</returns>
    public double Cover(double from, double to, List<Piece> pieces)
    {
        bool upper = from < 0;
        double first = ValueAt(from), reached = first;
        var last = new Knot(first, TailOf(first, upper));
        Stack<Knot> ahead = [];
        int splits = 0, corner = Bisection.CountUpTo(_corners, first);
        for (double tail = from; tail < to;)
        {
            tail = upper ? tail / 2 : tail * 2;
            reached = Math.Max(reached, ValueAt(tail));
            while (last.Value < reached)
            {
                double next = corner < _corners.Length && _corners[corner] <= reached ? _corners[corner++] : reached;
                if (next > last.Value)
                {
                    ahead.Push(new Knot(next, Math.Max(last.Tail, TailOf(next, upper))));
                }

                // The knots still to reach wait on a stack, since a pole can need a thousand halvings.
                while (ahead.TryPeek(out Knot end))
                {
                    if (TryAdd(last, end, upper, mayGiveUp: splits >= MostSplits, pieces))
                    {
                        last = ahead.Pop();
                        continue;
                    }

                    splits += IsShortRun(last, end) ? 0 : 1;
                    Split(last, end, upper, ahead);
                }
            }
        }

        return last.Tail;
    }

    private double ValueOf(double x) => Math.Clamp(Lattice?.IndexOf(x) ?? x, double.MinValue, double.MaxValue);

    /// <summary>Whether a stretch of a lattice has too few points to fit, so that it is listed point by point.</summary>
    private bool IsShortRun(Knot start, Knot end) => Lattice is not null && end.Value - start.Value < LastPoint;

    private bool TryAdd(Knot start, Knot end, bool upper, bool mayGiveUp, List<Piece> pieces)
    {
        if (end.Tail <= start.Tail)
        {
            return true;
        }

        bool isAtom = Before(end.Value) <= start.Value;
        Sextic? shape = isAtom || IsShortRun(start, end) || (_law is CountLaw && Lattice is null) ? null : Fit(start, end, upper);
        if (isAtom || shape is not null || mayGiveUp)
        {
            pieces.Add(new Piece(start.Tail, end.Tail, isAtom ? end.Value : start.Value, end.Value, shape));
            return true;
        }

        return false;
    }

    private void Split(Knot start, Knot end, bool upper, Stack<Knot> ahead)
    {
        void Push(double value)
        {
            if (value > start.Value && value < ahead.Peek().Value)
            {
                ahead.Push(new Knot(value, Math.Clamp(TailOf(value, upper), start.Tail, ahead.Peek().Tail)));
            }
        }

        double middle = Bisection.Middle(start.Value, end.Value);
        if (_law is not DensityLaw && Lattice is null)
        {
            // Halving the probability finds an atom, which halving the values would only close in on.
            double found = ValueOf(_law.QuantileAt((start.Tail + end.Tail) / 2));
            Push(found);
            Push(Before(found));
        }

        if (ahead.Peek() == end)
        {
            Push(Lattice is null ? middle : Math.Floor(middle));
        }

        if (ahead.Peek() == end)
        {
            Push(Before(end.Value));
        }
    }

    private Sextic? Fit(Knot start, Knot end, bool upper)
    {
        double width = end.Value - start.Value, rise = end.Tail - start.Tail;
        if (!double.IsFinite(width))
        {
            return null;
        }

        // Both coordinates are fractions of the stretch, and so are the two allowances.
        (double S, double Y) Point(int i)
        {
            double offset =
                Lattice is null ? width * ChebyshevPoints[i] : i + Math.Round((width - LastPoint) * ChebyshevPoints[i]);
            double value = start.Value + offset;
            return ((TailOf(value, upper) - start.Tail) / rise, (value - start.Value) / width);
        }

        double inTail = CheckedError * Math.Min(Math.Abs(start.Tail), Math.Abs(end.Tail)) / rise;
        double ulp = 2 * Spacing.At(Math.Max(-start.Value, end.Value) / 2);
        double inValue = _law is CountLaw && ulp <= 1 ? 0 : CheckedUlps * (ulp / width);
        bool Passes(Sextic curve, (double S, double Y) point)
        {
            (double y, double slope) = curve.At(point.S);
            return Math.Abs(y - point.Y) <= (inTail * slope) + inValue;
        }

        // A straight line is tried too, since rounding noise in the tails can make the polynomial oscillate.
        Span<double> s = [0, 0, 0, 0, 0, 0, 1], y = [0, 0, 0, 0, 0, 0, 1];
        bool isStraight = true;
        for (int node = 1; node < Sextic.Degree; node++)
        {
            (s[node], y[node]) = Point(2 * node);
            isStraight &= Passes(Sextic.Line, (s[node], y[node]));
        }

        var shape = Sextic.Through(s, y);
        for (int check = 0; check < Sextic.Degree && (isStraight || shape is not null); check++)
        {
            // The middle comes first, since the error is largest there.
            (double, double) point = Point((2 * ((check + 2) % Sextic.Degree)) + 1);
            isStraight &= Passes(Sextic.Line, point);
            shape = shape is not null && Passes(shape, point) ? shape : null;
        }

        return shape ?? (isStraight ? Sextic.Line : null);
    }

    private readonly record struct Knot(double Value, double Tail);
}

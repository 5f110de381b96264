using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>The domain of an integral or a volume.</summary>
/// <param name="Points">Uniform points strictly inside it, so that an integrand may be singular on the boundary.</param>
/// <param name="Volume">The product of its sides.</param>
internal readonly record struct Box(Inputs Points, double Volume)
{
    public static Box Of(double minimum, double maximum) =>
        HasInside(new Interval(Require.Finite(minimum), maximum)) && double.IsNormal(maximum - minimum)
            ? new Box(Side(new Interval(minimum, maximum)), maximum - minimum)
            : throw Require.Refusal(
                nameof(maximum), maximum, $"above the minimum, {minimum}, by 2.3e-308 to 1.7e308, with a number between");

    public static Box Of(IReadOnlyList<Interval> box)
    {
        ArgumentNullException.ThrowIfNull(box);
        Interval[] sides = [.. box];
        if (Array.FindIndex(sides, side => !HasInside(side)) is int bad and >= 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(box),
                $"Each side of the box must have a finite width and a number inside, but box[{bad}] is {sides[bad]}.");
        }

        double volume = sides.Aggregate(1.0, (product, side) => product * (side.Maximum - side.Minimum));
        return double.IsNormal(volume)
            ? new Box(Inputs.Join(Array.ConvertAll(sides, Side), nameof(box)), volume)
            : throw new ArgumentOutOfRangeException(nameof(box), FormattableString.Invariant(
                $"The box's volume must be from 2.3e-308 to 1.7e308, but is {volume}."));
    }

    private static bool HasInside(Interval side) =>
        Math.BitIncrement(side.Minimum) < side.Maximum && double.IsFinite(side.Maximum - side.Minimum);

    private static Inputs Side(Interval side)
    {
        var inside = new OpenInterval(side.Minimum, side.Maximum);
        return Inputs.OfSingleValues(
            inside, () => $"between({Numbers.Format(side.Minimum)}, {Numbers.Format(side.Maximum)})", inside.Invert);
    }

    private sealed class OpenInterval(double minimum, double maximum) : ISampler<double>
    {
        private readonly Scaled _map =
            new(minimum, maximum - minimum, Math.BitIncrement(minimum), Math.BitDecrement(maximum));

        public int ChunkLength => 16 * Plane.BlockLength;

        public bool CanDrawAhead => true;

        [MethodImpl(AggressiveOptimization)]
        public void Draw(in Draws draws, Span<double> destination) => draws.Read(_map, destination);

        [MethodImpl(AggressiveOptimization)]
        public int Invert(in PointRun points, Span<double> column)
        {
            points.Read(0, column);
            Pass.Map(new FromNearerEnd(minimum, maximum), column, column);
            return 1;
        }
    }

    private readonly struct Scaled(double minimum, double width, double least, double most) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => V.Min(V.Max(minimum + (width * Unit.Open(word)), least), most);
    }

    private readonly struct FromNearerEnd(double minimum, double maximum) : IMap<double>
    {
        private readonly double _least = Math.BitIncrement(minimum), _most = Math.BitDecrement(maximum);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> =>
            V.Min(V.Max(V.SelectByTopBit(tail, maximum, minimum) + ((maximum - minimum) * tail), _least), _most);
    }
}

namespace FastVariates.KnownAnswers;

internal static class SamplingOperations
{
    public static Operation[] All =>
    [
        new("@shuffle", () => Answer.Of<int>((s, x) =>
        {
            Squares(x.Length).CopyTo(x, 0);
            s.Shuffle(x);
        })),
        new("@permutation", () => Both((s, x) => s.FillPermutation(x), (s, x) => s.FillPermutation(x))),
        new("@distinct-of-5e4", () => Both((s, x) => s.FillDistinct(x, 50_000), (s, x) => s.FillDistinct(x, 50_000))),
        new("@distinct-of-7e8", () => Both((s, x) => s.FillDistinct(x, 700_000_000), (s, x) => s.FillDistinct(x, 700_000_000))),
        new("@distinct-of-7e18", () => Answer.Of<long>((s, x) => s.FillDistinct(x, 7_000_000_000_000_000_000))),
        new("@distinct-by-weight", () => Both(
            (s, x) => s.FillDistinct(x, Ramp(50_000)), (s, x) => s.FillDistinct(x, Ramp(50_000)))),
        new("@distinct-by-wide-weight", () => Answer.Of<int>((s, x) =>
            s.FillDistinct(x, [.. Enumerable.Range(0, x.Length).Select(i => Math.ScaleB(1, (i % 2098) - 1074))]))),
        new("@choose", () => Answer.Of<int>((s, x) => s.Choose(x, Squares(1000)))),
        new("@choose-by-weight", () => Answer.Of<int>((s, x) =>
            s.Choose(x, Squares(1000), new CategoricalDistribution(Ramp(1000))))),
        new("@choose-distinct", () => Answer.Of<int>((s, x) => s.ChooseDistinct(x, Squares(40_000)))),
        new("@choose-distinct-by-weight", () => Answer.Of<int>((s, x) => s.ChooseDistinct(x, Squares(40_000), Ramp(40_000)))),
    ];

    private static string Both(Action<RandomStream, long[]> longs, Action<RandomStream, int[]> ints) =>
        $"i64 {Answer.Of(longs)} | i32 {Answer.Of(ints)}";

    private static int[] Squares(int count) => [.. Enumerable.Range(0, count).Select(i => i * i)];

    /// <summary>Index i weighs i mod 97.</summary>
    private static double[] Ramp(int count) => [.. Enumerable.Range(0, count).Select(i => (double)(i % 97))];
}

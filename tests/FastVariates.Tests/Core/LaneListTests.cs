using FastVariates.Lanes;

namespace FastVariates.Tests.Core;

/// <summary>The list of flagged lanes stores without bounds checks, and packs an index and its flags into 32 bits.</summary>
[Trait("Widths", "All")]
public class LaneListTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    [InlineData(0.9)]
    [InlineData(1)]
    public void Each_flagged_index_is_listed_once_and_within_the_storage(double share)
    {
        const int Guard = 16, Mark = -7;
        var random = new Random(1);
        foreach (int count in Enumerable.Range(0, 70).Concat([LaneList.MostElements - 15, LaneList.MostElements]))
        {
            // The NaNs past the end would be listed by a step that ran too far.
            double[] values =
                [.. Enumerable.Range(0, count + Guard).Select(i => i >= count || random.NextDouble() < share ? double.NaN : i)];
            int[] memory = [.. Enumerable.Repeat(Mark, Guard + count + 1 + Guard)];
            int[] listed = LaneList.OfNaNs(values.AsSpan(0, count), memory.AsSpan(Guard, count + 1)).ToArray();
            Assert.Equal(Enumerable.Range(0, count).Where(i => double.IsNaN(values[i])), listed.Order());
            Assert.False(memory.AsSpan(..Guard).ContainsAnyExcept(Mark) || memory.AsSpan(^Guard..).ContainsAnyExcept(Mark));
        }
    }

    [Theory]
    [InlineData(LaneList.MostElements + 1, LaneList.MostElements + 2)]
    [InlineData(64, 64)]
    public void Too_many_elements_or_too_little_storage_is_refused(int count, int room) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = LaneList.OfNaNs(new double[count], new int[room]));
}

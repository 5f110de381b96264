using System.Numerics;

namespace FastVariates.Kernels;

// Edition 2's draws of a narrow law. Each value keeps its share of the places, in the order that CircleTable describes.
internal sealed partial class ModeInversion
{
    // Threads may race on this, which only builds it more than once.
    private CircleTable? _circle;

    /// <summary>
    /// The same as <see cref="Walk"/>, but the values below the mode take their places from the last one down.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public int WalkCircle(long place)
    {
        double above = _modePlaces, below = above;
        long fromLast = long.MaxValue - place;
        if ((place -= (long)above) < 0)
        {
            return 0;
        }

        for (int distance = 1; Advance(distance, ref above, ref below); distance++)
        {
            place -= double.ConvertToIntegerNative<long>(above);
            fromLast -= double.ConvertToIntegerNative<long>(below);
            if ((place | fromLast) < 0)
            {
                return place < 0 ? distance : -distance;
            }
        }

        return LeftOver;
    }

    [MethodImpl(AggressiveOptimization)]
    private void FillFromQuarters<T>(in Draws draws, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ushort> quarters = draws.ReadQuarters(scratch);
        if (_circle is null && (_walks += quarters.Length) <= MostWalks)
        {
            for (int i = 0; i < quarters.Length; i++)
            {
                // More bits matter only if the quarter's first and last places have different owners.
                long place = (long)quarters[i] << CircleTable.LowBits;
                int offset = WalkCircle(place);
                bool isSure = offset != LeftOver && offset == WalkCircle(place + ((1L << CircleTable.LowBits) - 1));
                long value = isSure ? Mode + offset : Settle(quarters[i], LoneWord.Of(draws, i, 1), draws, i);
                destination[i] = T.CreateTruncating(value);
            }

            return;
        }

        Span<int> unsure = (_circle ??= new CircleTable(this)).Find(quarters, Mode, destination, scratch);
        ReadOnlySpan<ulong> words = unsure.IsEmpty ? default : TieBits.Read64(draws, unsure, scratch);
        for (int j = 0; j < unsure.Length; j++)
        {
            destination[unsure[j]] = T.CreateTruncating(Settle(quarters[unsure[j]], words[j], draws, unsure[j]));
        }
    }

    /// <summary>
    /// The value of an element that its quarter did not decide. The top bits of <paramref name="word"/> complete its place.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private long Settle(ushort quarter, ulong word, in Draws draws, int i)
    {
        long place = ((long)quarter << CircleTable.LowBits) + (long)(word >> (64 - CircleTable.LowBits));
        int offset = _circle?.Search(place) ?? WalkCircle(place);
        for (int attempt = 2; offset == LeftOver && attempt < Rejection.MostAttempts; attempt++)
        {
            offset = WalkCircle((long)(LoneWord.Of(draws, i, attempt) >> 1));
        }

        return offset == LeftOver ? Mode : Mode + offset;
    }
}

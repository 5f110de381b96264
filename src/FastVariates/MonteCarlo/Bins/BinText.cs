using static FastVariates.Estimation.BinFormat;

namespace FastVariates.Estimation;

/// <summary>The stored form of settled <see cref="Bins"/>. docs/stream/simulations.md gives the format.</summary>
internal static class BinText
{
    public static string Write(Bins bins)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Array.ForEach([bins.Shift, bins.Count, .. bins.Sizes], writer.Write7BitEncodedInt64);
        long last = 0;
        foreach (int number in bins.Order())
        {
            Span<long> bin = bins[number];
            writer.Write7BitEncodedInt64(bin[Least] - last);
            writer.Write7BitEncodedInt64((last = bin[Greatest]) - bin[Least]);
            for (Span<long> rest = bin[FirstCell..]; !rest.IsEmpty;)
            {
                // A run of zeros is written as one zero and the length of the run.
                int zeros = rest.IndexOfAnyExcept(0) is int end and >= 0 ? end : rest.Length;
                writer.Write7BitEncodedInt64(rest[0]);
                if (zeros > 0)
                {
                    writer.Write7BitEncodedInt64(zeros);
                }

                rest = rest[Math.Max(zeros, 1)..];
            }
        }

        return Convert.ToBase64String(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    /// <exception cref="FormatException">The text is not of bins that hold <paramref name="values"/> values.</exception>
    public static Bins Read(string text, BinFormat format, long values)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(text)));
            long Next(long least, long most) => Require.Between(reader.Read7BitEncodedInt64(), least, most);
            var bins = new Bins(format, (int)Next(0, 63));
            long count = Next(Math.Min(values, 1), format.MostBins), last = 0;
            for (int group = 0; group < format.Groups; group++)
            {
                values -= bins.Sizes[group] = Next(group == format.Groups - 1 ? values : 0, values);
            }

            for (var bin = new long[format.Length]; count > 0; count--)
            {
                Array.Clear(bin);
                bin[Least] = last + reader.Read7BitEncodedInt64();
                last = bin[Greatest] = bin[Least] + Next(0, ((1L << bins.Shift) - 1) & ~bin[Least]);
                for (int i = FirstCell; i < bin.Length; i += bin[i] == 0 ? (int)Next(1, bin.Length - i) : 1)
                {
                    bin[i] = Next(0, long.MaxValue);
                }

                bins.Absorb(bin);
            }

            return bins;
        }
        catch (Exception error) when (error is FormatException or EndOfStreamException or ArgumentOutOfRangeException)
        {
            throw new FormatException("its bins do not fit its sums", error);
        }
    }
}

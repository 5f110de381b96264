using System.Numerics;

namespace FastVariates.Lanes;

/// <summary>Writes 0, 1, 2 and so on, in integer lanes of either size.</summary>
internal static class Ramp
{
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(Span<T> indexes)
        where T : unmanaged, IBinaryInteger<T>
    {
        int i = 0;
        for (Vector<T> next = Vector<T>.Indices; i <= indexes.Length - Vector<T>.Count; i += Vector<T>.Count)
        {
            next.CopyTo(indexes[i..]);
            next += new Vector<T>(T.CreateTruncating(Vector<T>.Count));
        }

        for (; i < indexes.Length; i++)
        {
            indexes[i] = T.CreateTruncating(i);
        }
    }
}

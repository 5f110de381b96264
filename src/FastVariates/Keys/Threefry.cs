using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Keys;

/// <summary>
/// The block cipher Threefry4x64-20 (Salmon, Moraes, Dror and Shaw, 2011), which encrypts one counter in each lane.
/// </summary>
internal static class Threefry
{
    private const ulong Parity = 0x1BD11BDAA9FC1A22;

    /// <summary>Works out once what each key injection adds.</summary>
    public static Schedule Expand(ulong k0, ulong k1, ulong k2, ulong k3)
    {
        ulong k4 = Parity ^ k0 ^ k1 ^ k2 ^ k3;
        Schedule schedule = default;
        for (int injection = 0; injection < 6; injection++)
        {
            schedule[4 * injection] = k0;
            schedule[(4 * injection) + 1] = k1;
            schedule[(4 * injection) + 2] = k2;
            schedule[(4 * injection) + 3] = k3 + (ulong)injection;
            (k0, k1, k2, k3, k4) = (k1, k2, k3, k4, k0);
        }

        return schedule;
    }

    /// <summary>
    /// Encrypts <paramref name="counter"/> with each of <paramref name="indexes"/> added to its first word. The four
    /// words of each result go to four spans, of which all but the first may be empty.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Encrypt(
        in Schedule schedule, in Counter counter, ReadOnlySpan<ulong> indexes,
        Span<double> word0, Span<double> word1, Span<double> word2, Span<double> word3)
    {
        // An unwanted word is written to the first span. The first word is stored last, and so overwrites it.
        int count = indexes.Length;
        word0 = word0[..count];
        word1 = word1.IsEmpty ? word0 : word1[..count];
        word2 = word2.IsEmpty ? word0 : word2[..count];
        word3 = word3.IsEmpty ? word0 : word3[..count];
        if (count < Simd.WholeVectors(1))
        {
            EncryptPadded(schedule, counter, indexes, word0, word1, word2, word3);
        }
        else if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
        {
            Encrypt<Triple512>(schedule, counter, indexes, word0, word1, word2, word3);
        }
        else if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
        {
            Encrypt<Triple256>(schedule, counter, indexes, word0, word1, word2, word3);
        }
        else if (Simd.Uses128)
        {
            Encrypt<Triple128>(schedule, counter, indexes, word0, word1, word2, word3);
        }
        else
        {
            Encrypt<Triple64>(schedule, counter, indexes, word0, word1, word2, word3);
        }
    }

    // Padding a short list to one vector is quicker than the scalar cipher, which the JIT would also have to compile.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void EncryptPadded(
        in Schedule schedule, in Counter counter, ReadOnlySpan<ulong> indexes,
        Span<double> word0, Span<double> word1, Span<double> word2, Span<double> word3)
    {
        Span<ulong> padded = stackalloc ulong[8];
        Span<double> words = stackalloc double[32];
        indexes.CopyTo(padded);
        Encrypt(schedule, counter, padded[..Simd.WholeVectors(1)], words, words[8..], words[16..], words[24..]);
        for (int i = 0; i < indexes.Length; i++)
        {
            (word3[i], word2[i], word1[i], word0[i]) = (words[24 + i], words[16 + i], words[8 + i], words[i]);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Encrypt<V>(
        in Schedule schedule, in Counter counter, ReadOnlySpan<ulong> indexes,
        Span<double> word0, Span<double> word1, Span<double> word2, Span<double> word3)
        where V : struct, ITriple<V>
    {
        // Each round needs the one before, so three vectors run side by side to keep the processor busy. The last vectors
        // overlap, which leaves no remainder.
        nuint width = (nuint)V.Count, last = (nuint)indexes.Length - width;
        for (nuint next = 0; next < (nuint)indexes.Length; next += 3 * width)
        {
            nuint i = Math.Min(next, last), j = Math.Min(next + width, last), k = Math.Min(next + (2 * width), last);
            V x0 = V.Load(indexes, i, j, k);
            V x1 = V.Repeat(counter.Path), x2 = V.Repeat(counter.Word), x3 = V.Repeat((ulong)counter.Kind);
            x0.Add(counter.Index);

            // The rotations repeat every eight rounds; a loop keeps the body within what the JIT will inline.
            for (int rounds = 0; ; rounds += 4)
            {
                ref ulong key = ref Unsafe.Add(ref Unsafe.As<Schedule, ulong>(ref Unsafe.AsRef(in schedule)), rounds);
                x0.Add(key);
                x1.Add(Unsafe.Add(ref key, 1));
                x2.Add(Unsafe.Add(ref key, 2));
                x3.Add(Unsafe.Add(ref key, 3));
                if (rounds == 20)
                {
                    break;
                }

                if (rounds % 8 == 0)
                {
                    x0.Mix(ref x1, 14);
                    x2.Mix(ref x3, 16);
                    x0.Mix(ref x3, 52);
                    x2.Mix(ref x1, 57);
                    x0.Mix(ref x1, 23);
                    x2.Mix(ref x3, 40);
                    x0.Mix(ref x3, 5);
                    x2.Mix(ref x1, 37);
                }
                else
                {
                    x0.Mix(ref x1, 25);
                    x2.Mix(ref x3, 33);
                    x0.Mix(ref x3, 46);
                    x2.Mix(ref x1, 12);
                    x0.Mix(ref x1, 58);
                    x2.Mix(ref x3, 22);
                    x0.Mix(ref x3, 32);
                    x2.Mix(ref x1, 32);
                }
            }

            x3.Store(word3, i, j, k);
            x2.Store(word2, i, j, k);
            x1.Store(word1, i, j, k);
            x0.Store(word0, i, j, k);
        }
    }

    /// <summary>The four words that each of the six key injections adds.</summary>
    [InlineArray(24)]
    public struct Schedule
    {
        private ulong _word;
    }
}

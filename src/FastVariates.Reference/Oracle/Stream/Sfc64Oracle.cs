using System.Numerics;

namespace FastVariates.Reference.Oracle;

/// <summary>Doty-Humphrey's SFC64 generator, with its counter from 1.</summary>
internal struct Sfc64Oracle(ulong a, ulong b, ulong c)
{
    private ulong _counter;

    public ulong Next()
    {
        ulong word = a + b + ++_counter;
        (a, b, c) = (b ^ (b >> 11), c + (c << 3), BitOperations.RotateLeft(c, 24) + word);
        return word;
    }
}
